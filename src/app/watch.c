/* Keeps a widget in step with a model. */
#include "app/watch.h"

void
bt_watch (gpointer model, GCallback update, gpointer watcher, ...)
{
  va_list signals;
  const char *signal;

  va_start (signals, watcher);
  while ((signal = va_arg (signals, const char *)))
    g_signal_connect_object (model, signal, update, watcher, G_CONNECT_SWAPPED);
  va_end (signals);

  ((void (*) (gpointer)) update) (watcher);
}
