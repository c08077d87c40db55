/* Stand-ins for the parts of the window that are still being written. */
#pragma once

#include "app/canvas/canvas.h"

#if __has_include("app/plots/plot-pane.h")
#include "app/plots/plot-pane.h"
#define BT_HAVE_PLOTS 1
#else
#define BT_HAVE_PLOTS 0
#endif

#if __has_include("app/export/export-dialog.h")
#include "app/export/export-dialog.h"
#else
#define bt_export_dialog_present(...)
#endif
