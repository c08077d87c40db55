/* A GSource that is driven by its ready time alone. */
#include "engine/alarm.h"

typedef struct
{
  GSource source;
  void (*ring) (gpointer data);
  gpointer data;
} Alarm;

static gboolean
dispatch (GSource *source, GSourceFunc callback, gpointer data)
{
  Alarm *alarm = (Alarm *) source;

  g_source_set_ready_time (source, -1);
  alarm->ring (alarm->data);
  return G_SOURCE_CONTINUE;
}

GSource *
bt_alarm_new (void (*ring) (gpointer data), gpointer data)
{
  static GSourceFuncs funcs = { .dispatch = dispatch };
  Alarm *alarm = (Alarm *) g_source_new (&funcs, sizeof (Alarm));

  alarm->ring = ring;
  alarm->data = data;
  g_source_attach (&alarm->source, g_main_context_get_thread_default ());
  return &alarm->source;
}

void
bt_alarm_free (GSource *alarm)
{
  g_source_destroy (alarm);
  g_source_unref (alarm);
}
