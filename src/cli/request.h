/* What a command is asked to compute: the flags that make a BtSettings. */
#pragma once

#include "approx/context.h"
#include "approx/settings.h"
#include "cli/flags.h"
#include "doc/document.h"

/* Start from bt_request_init(). The settings' tolerance and distance, and the radius, are NAN until
 * a flag gives them; a command that has defaults for them sets them beforehand. */
typedef struct
{
  BtSettings settings;
  const char *method;
  double radius, angle; /* of a circle; the angle is in degrees */
  int threads;
} BtRequest;

/* All for a BtRequest. */
extern const BtFlag bt_accuracy_flags[]; /* --tolerance, --pieces, --degree */
extern const BtFlag bt_method_flags[];   /* --method */
extern const BtFlag bt_offset_flags[];   /* --distance, --raw, --join and the like */
extern const BtFlag bt_circle_flags[];   /* --radius, --angle */
extern const BtFlag bt_thread_flags[];   /* --threads */

BtRequest bt_request_init (void);

/* Completes the settings for a job and checks them. All errors are wrong usage. */
gboolean bt_request_settle (BtRequest *request, BtJob job, GError **error);

/* A new document of the circle or the arc that the flags describe. */
BtDocument *bt_request_circle (const BtRequest *request, GError **error);

/* Uses all cores if the document is large enough to gain by it, and the flags allow. */
BtContext bt_request_context (const BtRequest *request, const BtDocument *document);

/* A new part of the help, which lists the methods of a job. */
char *bt_describe_methods (BtJob job);
