/* What is drawn with cairo follows the window's light or dark style. */
#pragma once

#include <adwaita.h>

#include "render/palette.h"

/* The palette for the style as it is now. Main thread only. */
static inline BtPalette
bt_theme_palette (double scale)
{
  return bt_palette (adw_style_manager_get_dark (adw_style_manager_get_default ()), scale);
}
