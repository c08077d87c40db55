/* Shows a sketch, which is drawn on a thread, or why there is none. */
#pragma once

#include "app/export/sketch.h"

#include <adwaita.h>

#define BT_TYPE_PREVIEW (bt_preview_get_type ())
G_DECLARE_FINAL_TYPE (BtPreview, bt_preview, BT, PREVIEW, AdwBin)

/* Takes a reference. Its size is labelled in the unit. */
void bt_preview_show_sketch (BtPreview *self, BtFileSketch *sketch, BtUnit unit);

/* Both texts are plain. */
void bt_preview_show_message (BtPreview *self, const char *heading, const char *reason);

/* Dims what is shown, until one of the above is called. */
void bt_preview_show_busy (BtPreview *self);
