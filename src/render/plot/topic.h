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
} BtTopic;

/* A copy that holds references, and its release. */
BtTopic bt_topic_hold (const BtTopic *topic);
void bt_topic_release (BtTopic *topic);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTopic, bt_topic_release)

/* NULL, or a translated reason why the outcome has no curve to plot, borrowed from it. */
const char *bt_topic_lack (const BtTopic *topic);

/* The palette's series for the outcome, and for one of the comparison. */
int bt_topic_colour (const BtTopic *topic);
int bt_topic_overlay_colour (const BtTopic *topic, int index);

int bt_topic_n_overlays (const BtTopic *topic);

/* An axis of lengths in the document's unit. */
BtAxis bt_topic_axis (const BtTopic *topic, const char *title, BtScale scale, BtAxisFlags flags);

/* Millimetres in that unit. */
double bt_topic_length (const BtTopic *topic, double millimetres);

/* The half width of the band in millimetres: the tolerance, or with a fixed count the error. */
double bt_topic_band (const BtTopic *topic);

/* The rest return new translated strings. This one rounds up, as an error must be. */
char *bt_topic_format_length (const BtTopic *topic, double millimetres);

/* The band, for the legend. */
char *bt_topic_band_label (const BtTopic *topic);

/* The method's title, with the degree if it has a choice. */
char *bt_method_label (const BtSettings *settings);

/* The same with a count of pieces. */
char *bt_result_label (const BtSettings *settings, int pieces);
