/* A source that calls back from the thread's default main context at a time that any thread may set
 * with g_source_set_ready_time(). It rings once for each setting. */
#pragma once

#include <glib.h>

/* Returns a new reference to an attached source. */
GSource *bt_alarm_new (void (*ring) (gpointer data), gpointer data);

/* Destroys and unrefs it. */
void bt_alarm_free (GSource *alarm);
