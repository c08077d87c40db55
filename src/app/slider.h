/* A titled slider with an entry for the exact value. The slider stops at round values. The entry
 * may go past the slider's ends, within a range of its own.
 *
 * Properties: "title", "quantity" (see number-entry.h), "logarithmic", and the ends "lower" and
 * "upper", which must be positive on a logarithmic slider.
 *
 * Signals, only for changes that the user makes:
 *   edited (double value)   preview it while bt_slider_is_dragging(), else apply it
 *   released ()             the drag has ended */
#pragma once

#include "app/number-entry.h"

#define BT_TYPE_SLIDER (bt_slider_get_type ())
G_DECLARE_FINAL_TYPE (BtSlider, bt_slider, BT, SLIDER, GtkWidget)

double bt_slider_get_value (BtSlider *self);
void bt_slider_set_value (BtSlider *self, double value);

/* Ignored during a drag, so that the knob stays under the pointer. */
void bt_slider_set_ends (BtSlider *self, double lower, double upper);

gboolean bt_slider_is_dragging (BtSlider *self);

/* Borrowed, to set its unit and range. */
BtNumberEntry *bt_slider_get_entry (BtSlider *self);
