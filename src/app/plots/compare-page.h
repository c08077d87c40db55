/* The page of the pane with the table of all methods of the active analysis's job, from which they
 * are overlaid or taken. The table is measured while the page is shown and the editor rests. */
#pragma once

#include "app/editor.h"

#include <adwaita.h>

#define BT_TYPE_COMPARE_PAGE (bt_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (BtComparePage, bt_compare_page, BT, COMPARE_PAGE, AdwBin)

/* Call once, after the page is built. */
void bt_compare_page_attach (BtComparePage *self, BtEditor *editor);

/* The array of BtTrial, borrowed, or NULL until all are measured. */
GArray *bt_compare_page_get_trials (BtComparePage *self);

/* Whether the table and the overlays are those of the editor's document. */
gboolean bt_compare_page_is_settled (BtComparePage *self);
