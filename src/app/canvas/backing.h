/* The kept picture of a scene's curves. It follows the scene and the view by redrawing only what
 * has changed: at once where that is quick, and else on another thread, while it shows the old
 * pixels moved and scaled to fit. Main thread only. */
#pragma once

#include "app/canvas/screen.h"
#include "render/scene.h"

typedef struct BtBacking BtBacking;

/* Queues a draw of the widget when pixels come from the other thread. It doesn't keep
 * a reference. */
BtBacking *bt_backing_new (GtkWidget *widget);
void bt_backing_free (BtBacking *backing);

/* Brings the picture as far up to date as a frame has time for, and appends it. */
void bt_backing_snapshot (BtBacking *backing, GtkSnapshot *snapshot, const BtScene *scene,
                          const BtScreen *screen);

/* Forgets the pixels, so that nothing of them shows while the next scene is drawn. */
void bt_backing_reset (BtBacking *backing);

/* Whether the last snapshot showed its scene in full. */
gboolean bt_backing_is_settled (const BtBacking *backing);
