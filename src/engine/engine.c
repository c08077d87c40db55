/* One thread works on the newest request.
 *
 * Work that a newer request has overtaken isn't cancelled at once, or a drag would never show a
 * result. It goes on until the requests pause, or until it has outlasted the engine's patience.
 * Each cancellation doubles the patience, so even slow work gets through during a long drag. */
#include "engine/engine.h"

#include "approx/memo.h"
#include "engine/alarm.h"

#define FIRST_PATIENCE (200 * G_TIME_SPAN_MILLISECOND)
#define LAST_PATIENCE G_TIME_SPAN_HOUR

/* The requests have paused after this share of the patience, which is a few frames at first, and
 * at the latest after a time that a user would notice. */
#define PAUSE_SHARE 4
#define LONGEST_PAUSE (400 * G_TIME_SPAN_MILLISECOND)

/* What a frame of 16 ms can spare. */
#define CATCH_UP_TIME (4 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  BtDocument *document;
  GCancellable *cancellable;
  guint serial;
} Request;

/* What the two threads share. The worker frees it, after the engine has set `quit`. */
typedef struct
{
  GMutex lock;
  GCond wake, answered;
  gboolean quit;

  Request *waiting;
  Request *running;
  gint64 started;
  GTimeSpan patience;
  double progress;

  BtResults *answer;
  guint answer_serial;
  GSource *answer_alarm;
} Desk;

struct BtEngine
{
  Desk *desk;
  GSource *pause_alarm;
  BtEngineCallback callback;
  gpointer data;
  guint requested, answered; /* serials */
  gboolean quick;            /* the last answer took less than CATCH_UP_TIME, and none is overdue */
};

static void
request_free (Request *request)
{
  bt_document_unref (request->document);
  g_object_unref (request->cancellable);
  g_free (request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Request, request_free)

static void
set_progress (double done, gpointer data)
{
  Desk *desk = data;

  g_mutex_lock (&desk->lock);
  desk->progress = done;
  g_mutex_unlock (&desk->lock);
}

/* Waits for a request. Returns NULL when it is time to quit. */
static Request *
take_request (Desk *desk)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&desk->lock);

  while (!desk->waiting && !desk->quit)
    {
      desk->patience = FIRST_PATIENCE;
      g_cond_wait (&desk->wake, &desk->lock);
    }
  if (desk->quit)
    return NULL;

  desk->running = g_steal_pointer (&desk->waiting);
  desk->started = g_get_monotonic_time ();
  desk->progress = 0;
  return desk->running;
}

static void
hand_in (Desk *desk, BtResults *results)
{
  g_autoptr (BtResults) uncollected = NULL; /* freed once the lock is released */
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&desk->lock);
  const Request *request = g_steal_pointer (&desk->running);

  if (desk->quit || (desk->waiting && g_cancellable_is_cancelled (request->cancellable)))
    return;

  uncollected = desk->answer;
  desk->answer = bt_results_ref (results);
  desk->answer_serial = request->serial;
  g_source_set_ready_time (desk->answer_alarm, 0);
  g_cond_signal (&desk->answered);
}

static void
desk_free (Desk *desk)
{
  g_clear_pointer (&desk->waiting, request_free);
  g_clear_pointer (&desk->answer, bt_results_unref);
  g_mutex_clear (&desk->lock);
  g_cond_clear (&desk->wake);
  g_cond_clear (&desk->answered);
  g_free (desk);
}

static gpointer
work (gpointer data)
{
  Desk *desk = data;
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtMemo) memo = bt_memo_new ();
  BtContext context = {
    .memo = memo, .parallel = TRUE, .progress = set_progress, .progress_data = desk
  };
  Request *request;

  while ((request = take_request (desk)))
    {
      g_autoptr (BtResults) results = NULL;

      context.cancellable = request->cancellable;
      results = bt_compute (request->document, &context, cache);
      hand_in (desk, results);
      request_free (request);
    }
  desk_free (desk);
  return NULL;
}

static void
deliver (gpointer data)
{
  BtEngine *engine = data;
  g_autoptr (BtResults) results = NULL;

  g_mutex_lock (&engine->desk->lock);
  results = g_steal_pointer (&engine->desk->answer);
  engine->answered = engine->desk->answer_serial;
  g_mutex_unlock (&engine->desk->lock);

  if (!results)
    return;
  engine->quick = results->seconds * G_USEC_PER_SEC < CATCH_UP_TIME;
  engine->callback (results, engine->data);
}

/* The caller holds the lock. */
static void
cancel_overtaken (Desk *desk)
{
  if (!desk->running || !desk->waiting || g_cancellable_is_cancelled (desk->running->cancellable))
    return;

  g_cancellable_cancel (desk->running->cancellable);
  desk->patience = MIN (2 * desk->patience, LAST_PATIENCE);
}

static void
requests_paused (gpointer data)
{
  Desk *desk = data;

  g_mutex_lock (&desk->lock);
  cancel_overtaken (desk);
  g_mutex_unlock (&desk->lock);
}

BtEngine *
bt_engine_new (BtEngineCallback callback, gpointer data)
{
  BtEngine *engine = g_new0 (BtEngine, 1);
  Desk *desk = g_new0 (Desk, 1);

  g_mutex_init (&desk->lock);
  g_cond_init (&desk->wake);
  g_cond_init (&desk->answered);
  desk->patience = FIRST_PATIENCE;
  desk->answer_alarm = bt_alarm_new (deliver, engine);
  *engine = (BtEngine){ desk, bt_alarm_new (requests_paused, desk), callback, data };

  g_thread_unref (g_thread_new ("engine", work, desk));
  return engine;
}

void
bt_engine_free (BtEngine *engine)
{
  Desk *desk = engine->desk;

  bt_engine_cancel (engine);
  bt_alarm_free (engine->pause_alarm);
  g_free (engine);

  g_mutex_lock (&desk->lock);
  g_clear_pointer (&desk->answer_alarm, bt_alarm_free);
  desk->quit = TRUE;
  g_cond_signal (&desk->wake);
  g_mutex_unlock (&desk->lock);
}

void
bt_engine_request (BtEngine *engine, BtDocument *document)
{
  Desk *desk = engine->desk;
  Request *request = g_new (Request, 1);
  gint64 now = g_get_monotonic_time ();
  g_autoptr (Request) skipped = NULL; /* freed once the lock is released */
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&desk->lock);

  *request = (Request){ bt_document_ref (document), g_cancellable_new (), ++engine->requested };
  skipped = desk->waiting;
  desk->waiting = request;

  if (now - desk->started > desk->patience)
    cancel_overtaken (desk);
  g_source_set_ready_time (engine->pause_alarm,
                           now + MIN (desk->patience / PAUSE_SHARE, LONGEST_PAUSE));
  g_cond_signal (&desk->wake);
}

void
bt_engine_cancel (BtEngine *engine)
{
  Desk *desk = engine->desk;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&desk->lock);

  if (desk->running)
    g_cancellable_cancel (desk->running->cancellable);
  if (desk->waiting)
    g_cancellable_cancel (desk->waiting->cancellable);
}

void
bt_engine_catch_up (BtEngine *engine)
{
  Desk *desk = engine->desk;
  gint64 deadline = g_get_monotonic_time () + CATCH_UP_TIME;

  g_mutex_lock (&desk->lock);
  while (engine->quick && desk->answer_serial != engine->requested)
    engine->quick = g_cond_wait_until (&desk->answered, &desk->lock, deadline);
  g_mutex_unlock (&desk->lock);
  deliver (engine);
}

gboolean
bt_engine_is_busy (const BtEngine *engine)
{
  return engine->answered != engine->requested;
}

double
bt_engine_progress (const BtEngine *engine)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&engine->desk->lock);

  return engine->desk->progress;
}
