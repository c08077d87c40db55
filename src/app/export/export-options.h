/* The rows that set a BtWriteOptions. They start as they were last remembered.
 *
 * Signal: changed, for what the user does. */
#pragma once

#include "io/format.h"
#include "io/write/options.h"

#include <adwaita.h>

#define BT_TYPE_EXPORT_OPTIONS (bt_export_options_get_type ())
G_DECLARE_FINAL_TYPE (BtExportOptions, bt_export_options, BT, EXPORT_OPTIONS, GtkBox)

BtWriteOptions bt_export_options_get (BtExportOptions *self);

/* Shows the rows that matter for the format. The tolerance is shown in the unit, and only if
 * something is exported that has none of its own. */
void bt_export_options_show_for (BtExportOptions *self, const BtFormat *format,
                                 gboolean needs_tolerance, BtUnit unit);

void bt_export_options_remember (BtExportOptions *self);
