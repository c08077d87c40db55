/* The error domain. */
#include "geom/limits.h"

GQuark
bt_error_quark (void)
{
  return g_quark_from_static_string ("bt-error-quark");
}

gboolean
bt_fail (GError **error, BtError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (BT_ERROR, code, format, arguments));
  va_end (arguments);
  return FALSE;
}
