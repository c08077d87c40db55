/* An entry for one exact value. It takes a decimal comma or point and, for a length, any unit.
 * Enter or leaving the entry commits the text, Escape restores it, and Up and Down step the value.
 * Text that is no value in range is refused with a message, and changes nothing.
 *
 * Properties: "quantity", "minimum" and "maximum".
 * Signal: edited (double value), only for changes that the user makes. */
#pragma once

#include "doc/units.h"

#include <gtk/gtk.h>

typedef enum
{
  BT_QUANTITY_LENGTH, /* values are in millimetres, whatever unit is shown */
  BT_QUANTITY_NUMBER,
  BT_QUANTITY_INTEGER,
  BT_QUANTITY_ANGLE, /* in degrees */
} BtQuantity;

/* Its nicks for templates are "length", "number", "integer" and "angle". */
#define BT_TYPE_QUANTITY (bt_quantity_get_type ())
GType bt_quantity_get_type (void);

#define BT_TYPE_NUMBER_ENTRY (bt_number_entry_get_type ())
G_DECLARE_FINAL_TYPE (BtNumberEntry, bt_number_entry, BT, NUMBER_ENTRY, GtkEntry)

/* NAN leaves the entry blank. Setting doesn't disturb text that the user is typing. */
double bt_number_entry_get_value (BtNumberEntry *self);
void bt_number_entry_set_value (BtNumberEntry *self, double value);

/* The unit in which a length is shown, and read if the text names none. */
void bt_number_entry_set_unit (BtNumberEntry *self, BtUnit unit);

/* The size of the shown unit in the units of the value: 25.4 for a length in inches, else 1. */
double bt_number_entry_get_unit_size (BtNumberEntry *self);

/* Both ends are allowed. Without a range, any finite value is. */
void bt_number_entry_set_range (BtNumberEntry *self, double minimum, double maximum);

/* How far an integer steps: 1 unless set. The getter gives 0 for any other quantity. */
int bt_number_entry_get_stride (BtNumberEntry *self);
void bt_number_entry_set_stride (BtNumberEntry *self, int stride);

/* Commits what has been typed, as Enter does. FALSE if it is refused. */
gboolean bt_number_entry_commit (BtNumberEntry *self);
