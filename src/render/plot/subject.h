/* What the plots of an analysis show, and how they name things. */
#pragma once

#include "doc/selection.h"
#include "engine/results.h"
#include "render/plot/plot.h"

/* A plain value that borrows what it points to. */
typedef struct
{
  BtDocument *document;   /* for the unit, and the colours that the canvas uses */
  BtOutcome *outcome;     /* or NULL, where only shapes are plotted */
  BtSelection *selection; /* or NULL */
  GPtrArray *comparison;  /* of BtResult, or NULL */
} BtSubject;

/* A copy that holds references, and its release. */
BtSubject bt_subject_hold (const BtSubject *subject);
void bt_subject_release (BtSubject *subject);

/* NULL, or a translated reason why the outcome has no curve to plot, borrowed from it. */
const char *bt_subject_lack (const BtSubject *subject);

/* The palette's series for the outcome, and for one of the comparison. */
int bt_subject_colour (const BtSubject *subject);
int bt_subject_overlay_colour (const BtSubject *subject, int index);

int bt_subject_n_overlays (const BtSubject *subject);

/* An axis of lengths in the document's unit. */
BtAxis bt_subject_axis (const BtSubject *subject, const char *title, BtScale scale,
                        BtAxisFlags flags);

/* Millimetres in that unit. */
double bt_subject_length (const BtSubject *subject, double millimetres);

/* The rest return new translated strings. */
char *bt_subject_format_length (const BtSubject *subject, double millimetres);

/* For the legend: the tolerance, or with a fixed count the error that it comes to. */
char *bt_subject_band_label (const BtSubject *subject);

/* The half width of that band in millimetres. */
double bt_subject_band (const BtSubject *subject);

/* The method's title, with the degree if it has a choice. */
char *bt_method_label (const BtSettings *settings);

/* The same with a count of pieces. */
char *bt_result_label (const BtSettings *settings, int pieces);
