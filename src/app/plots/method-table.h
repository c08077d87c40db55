/* The table of all methods of the active analysis's job, from which they are overlaid or taken. */
#pragma once

#include "app/plots/overlays.h"

#include <gtk/gtk.h>

#define BT_TYPE_METHOD_TABLE (bt_method_table_get_type ())
G_DECLARE_FINAL_TYPE (BtMethodTable, bt_method_table, BT, METHOD_TABLE, GtkGrid)

/* Call once, after the table is built. */
void bt_method_table_attach (BtMethodTable *self, BtEditor *editor);

/* Shows an array of BtTrial for the first methods of the active analysis, and the rest as being
 * measured. The array is borrowed for the call. */
void bt_method_table_show (BtMethodTable *self, const GArray *trials);

/* Whether the rows are those of that job. */
gboolean bt_method_table_has_job (BtMethodTable *self, BtJob job);

/* Whether overlays are still being computed. */
gboolean bt_method_table_is_busy (BtMethodTable *self);
