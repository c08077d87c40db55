/* GTK 4.8 loads icons on threads, and one of those may drop an icon's last reference. The icon
 * stays in the theme's cache until it is finalized, so a lookup on the main thread can find it half
 * dead and crash. Icons are few and small, so each is kept for good and the cache reuses it. */
#include "app/icon-guard.h"

#include <gtk/gtk.h>

static GPtrArray *icons;
static void (*construct) (GObject *icon);

static void
construct_and_keep (GObject *icon)
{
  construct (icon);
  g_ptr_array_add (icons, g_object_ref (icon));
}

void
bt_icon_guard_install (void)
{
  GObjectClass *icon_class = g_type_class_ref (GTK_TYPE_ICON_PAINTABLE);

  icons = g_ptr_array_new ();
  construct = icon_class->constructed;
  icon_class->constructed = construct_and_keep;
}
