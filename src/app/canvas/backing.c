/* One image holds the pixels. GTK gets them in tiles, so that it repaints and uploads only those
 * that have changed. */
#include "app/canvas/backing.h"

#include "render/cost.h"
#include "render/damage.h"

#define TILE_SIZE 128

/* The microseconds of a frame that may go into drawing curves, by bt_scene_cost(). */
#define FRAME_BUDGET 7000.0

/* Each rectangle is a pass over the scene, so a region of more than these is drawn as one. */
#define MOST_RECTANGLES 4

/* A shift this near to whole pixels keeps the picture sharp. */
#define WHOLE_PIXEL 0.02

/* Pixels that are scaled by more than this are of no use. */
#define MOST_RESCALING 64.0

/* A job that is overtaken by a zoom is still worth its pixels, unless it takes longer than this. */
#define PATIENCE (300 * G_TIME_SPAN_MILLISECOND)

/* The drawing of a region on another thread. */
typedef struct
{
  BtScene scene; /* held */
  BtScreen screen;
  cairo_region_t *region;
  cairo_surface_t *picture;
} Job;

struct BtBacking
{
  GtkWidget *widget;
  BtScene scene; /* held */
  BtScreen screen;

  cairo_surface_t *picture; /* NULL before the first snapshot */
  cairo_surface_t *spare;   /* or NULL: of the same size, to move the pixels into */
  cairo_region_t *wrong;    /* what is neither up to date nor part of the job */
  cairo_region_t *uncut;    /* what has changed since the tiles were cut */
  GPtrArray *tiles;         /* of GskRenderNode, row by row */

  GCancellable *job; /* or NULL */
  gint64 job_started;
  gboolean job_rescaled;
  cairo_region_t *newer; /* what has been drawn here since the job began */
};

static void
set_region (cairo_region_t *region, cairo_rectangle_int_t rectangle)
{
  cairo_region_intersect_rectangle (region, &rectangle);
  cairo_region_union_rectangle (region, &rectangle);
}

static void
empty_region (cairo_region_t *region)
{
  set_region (region, (cairo_rectangle_int_t){ 0 });
}

static void
clip_to_region (cairo_t *cr, const cairo_region_t *region)
{
  gdk_cairo_region (cr, region);
  cairo_clip (cr);
}

static void
draw_rectangle (cairo_surface_t *picture, const BtScene *scene, const BtScreen *screen,
                cairo_rectangle_int_t rectangle, GCancellable *cancellable)
{
  cairo_t *cr = cairo_create (picture);
  BtPainter painter;

  gdk_cairo_rectangle (cr, &rectangle);
  cairo_clip (cr);
  bt_cairo_set_colour (cr, screen->palette.background);
  cairo_paint (cr);

  painter = bt_painter (cr, &screen->view, &screen->palette);
  painter.cancellable = cancellable;
  bt_scene_draw_curves (scene, &painter);
  cairo_destroy (cr);
}

/* Sets where the top left corner of one view is in another. Returns whether their pixels match. */
static gboolean
find_shift (const BtView *from, const BtView *to, BtVec *shift)
{
  double ratio = to->scale / from->scale;
  BtVec corner = bt_vec_step (bt_view_position (to, from->centre),
                              bt_vec (from->width, from->height), -ratio / 2);
  BtVec whole = { round (corner.x), round (corner.y) };
  gboolean aligned = ratio == 1 && bt_vec_distance (corner, whole) < WHOLE_PIXEL
                     && fabs (whole.x) < G_MAXINT16 && fabs (whole.y) < G_MAXINT16;

  *shift = aligned ? whole : corner;
  return aligned;
}

/* Paints a region of a picture of one view where it belongs in another. */
static void
project (cairo_t *cr, const BtView *to, cairo_surface_t *picture, const BtView *from,
         const cairo_region_t *region)
{
  double ratio = to->scale / from->scale;
  BtVec shift;
  gboolean aligned = find_shift (from, to, &shift);

  if (ratio > MOST_RESCALING || ratio < 1 / MOST_RESCALING
      || !bt_box_overlaps (bt_view_box (from), bt_view_box (to)))
    return;

  cairo_translate (cr, shift.x, shift.y);
  cairo_scale (cr, ratio, ratio);
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_NONE);
  clip_to_region (cr, region);
  cairo_set_source_surface (cr, picture, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr),
                            aligned ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
}

static void
job_free (gpointer data)
{
  Job *job = data;

  bt_scene_clear (&job->scene);
  cairo_region_destroy (job->region);
  g_clear_pointer (&job->picture, cairo_surface_destroy);
  g_free (job);
}

static void
run_job (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  cairo_rectangle_int_t rectangle;

  cairo_region_get_extents (job->region, &rectangle);
  job->picture = bt_screen_image_new (&job->screen, rectangle);
  for (int i = 0; i < cairo_region_num_rectangles (job->region); i++)
    {
      cairo_region_get_rectangle (job->region, i, &rectangle);
      draw_rectangle (job->picture, &job->scene, &job->screen, rectangle, cancellable);
    }
  g_task_return_boolean (task, TRUE);
}

static void
finish_job (GObject *source, GAsyncResult *result, gpointer data)
{
  BtBacking *backing = data; /* may be gone if the job was cancelled */
  const Job *job = g_task_get_task_data (G_TASK (result));
  cairo_rectangle_int_t whole;
  cairo_region_t *older;
  cairo_t *cr;
  BtVec shift;

  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return;

  whole = bt_screen_rectangle (&backing->screen);
  older = cairo_region_create_rectangle (&whole);
  cairo_region_subtract (older, backing->newer);
  cr = cairo_create (backing->picture);
  clip_to_region (cr, older);
  project (cr, &backing->screen.view, job->picture, &job->screen.view, job->region);
  cairo_destroy (cr);

  if (find_shift (&job->screen.view, &backing->screen.view, &shift))
    {
      cairo_region_translate (job->region, shift.x, shift.y);
      cairo_region_intersect (older, job->region);
    }
  cairo_region_union (backing->uncut, older);
  cairo_region_destroy (older);

  g_clear_object (&backing->job);
  gtk_widget_queue_draw (backing->widget);
}

static void
start_job (BtBacking *backing)
{
  Job *job = g_new (Job, 1);
  g_autoptr (GTask) task = NULL;

  *job =
      (Job){ bt_scene_hold (&backing->scene), backing->screen, cairo_region_copy (backing->wrong) };
  empty_region (backing->wrong);
  empty_region (backing->newer);
  backing->job = g_cancellable_new ();
  backing->job_started = g_get_monotonic_time ();
  backing->job_rescaled = FALSE;

  task = g_task_new (NULL, backing->job, finish_job, backing);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, run_job);
}

/* Leaves the job's region undrawn, so it is for when everything is wrong anyway. */
static void
cancel_job (BtBacking *backing)
{
  g_cancellable_cancel (backing->job);
  g_clear_object (&backing->job);
}

static BtPainter
painter_over (const BtScreen *screen, cairo_rectangle_int_t rectangle)
{
  return (BtPainter){ NULL, screen->view, screen->palette, bt_rectangle_box (rectangle) };
}

static double
cost_of (const BtBacking *backing, cairo_rectangle_int_t rectangle, double budget)
{
  BtPainter painter = painter_over (&backing->screen, rectangle);

  return bt_scene_cost (&backing->scene, &painter, budget);
}

static void
follow_scene (BtBacking *backing, const BtScene *scene)
{
  BtScene before = backing->scene;

  backing->scene = bt_scene_hold (scene);
  if (backing->picture)
    {
      BtPainter painter = painter_over (&backing->screen, bt_screen_rectangle (&backing->screen));
      cairo_rectangle_int_t damage = bt_box_rectangle (bt_scene_damage (&before, scene, &painter));

      cairo_region_union_rectangle (backing->wrong, &damage);
    }
  bt_scene_clear (&before);
}

/* Replaces the picture by one for the screen, which has the old pixels if `keep` says so. */
static void
move_pixels (BtBacking *backing, const BtScreen *screen, gboolean keep)
{
  cairo_rectangle_int_t before = bt_screen_rectangle (&backing->screen);
  cairo_rectangle_int_t whole = bt_screen_rectangle (screen);
  gboolean same_size = gdk_rectangle_equal (&before, &whole);
  cairo_surface_t *old = backing->picture;
  cairo_region_t *all = cairo_region_create_rectangle (&before);
  cairo_t *cr;

  if (!same_size)
    g_clear_pointer (&backing->spare, cairo_surface_destroy);
  backing->picture =
      backing->spare ? g_steal_pointer (&backing->spare) : bt_screen_image_new (screen, whole);

  cr = cairo_create (backing->picture);
  bt_cairo_set_colour (cr, screen->palette.background);
  cairo_paint (cr);
  if (keep)
    project (cr, &screen->view, old, &backing->screen.view, all);
  cairo_destroy (cr);
  cairo_region_destroy (all);

  if (same_size)
    backing->spare = old;
  else
    g_clear_pointer (&old, cairo_surface_destroy);
}

/* After a pan only the strips that come into view are wrong. */
static void
shift_regions (BtBacking *backing, cairo_rectangle_int_t before, BtVec shift)
{
  cairo_rectangle_int_t whole = bt_screen_rectangle (&backing->screen);
  cairo_region_t *right = cairo_region_create_rectangle (&before);

  cairo_region_subtract (right, backing->wrong);
  cairo_region_translate (right, shift.x, shift.y);
  cairo_region_translate (backing->newer, shift.x, shift.y);
  set_region (backing->wrong, whole);
  cairo_region_subtract (backing->wrong, right);
  cairo_region_destroy (right);
}

/* A light scene is drawn anew for each view, so that its dashes have no seams. */
static void
follow_screen (BtBacking *backing, const BtScreen *screen)
{
  cairo_rectangle_int_t before = bt_screen_rectangle (&backing->screen);
  cairo_rectangle_int_t whole = bt_screen_rectangle (screen);
  BtPainter painter = painter_over (screen, whole);
  gboolean keep =
      backing->picture && bt_scene_cost (&backing->scene, &painter, FRAME_BUDGET) >= FRAME_BUDGET;
  BtVec shift;
  gboolean aligned = keep && find_shift (&backing->screen.view, &screen->view, &shift);

  move_pixels (backing, screen, keep);
  backing->screen = *screen;
  set_region (backing->uncut, whole);
  if (aligned)
    {
      shift_regions (backing, before, shift);
      return;
    }

  set_region (backing->wrong, whole);
  empty_region (backing->newer);
  backing->job_rescaled = TRUE;
  if (!keep)
    cancel_job (backing);
}

static void
simplify (cairo_region_t *region)
{
  cairo_rectangle_int_t extents;

  cairo_region_get_extents (region, &extents);
  if (cairo_region_num_rectangles (region) > MOST_RECTANGLES)
    set_region (region, extents);
}

static void
draw_what_is_quick (BtBacking *backing)
{
  cairo_region_t *wanted = cairo_region_copy (backing->wrong);
  double budget = FRAME_BUDGET;

  simplify (wanted);
  for (int i = 0; i < cairo_region_num_rectangles (wanted); i++)
    {
      cairo_rectangle_int_t rectangle;
      double cost;

      cairo_region_get_rectangle (wanted, i, &rectangle);
      cost = cost_of (backing, rectangle, budget);
      if (cost >= budget)
        continue;

      budget -= cost;
      draw_rectangle (backing->picture, &backing->scene, &backing->screen, rectangle, NULL);
      cairo_region_subtract_rectangle (backing->wrong, &rectangle);
      cairo_region_union_rectangle (backing->newer, &rectangle);
      cairo_region_union_rectangle (backing->uncut, &rectangle);
    }
  cairo_region_destroy (wanted);
}

static void
mend (BtBacking *backing)
{
  if (backing->job && backing->job_rescaled
      && g_get_monotonic_time () - backing->job_started > PATIENCE)
    {
      cancel_job (backing);
      set_region (backing->wrong, bt_screen_rectangle (&backing->screen));
    }

  draw_what_is_quick (backing);
  if (!backing->job && !cairo_region_is_empty (backing->wrong))
    {
      simplify (backing->wrong);
      start_job (backing);
    }
}

static void
append_tiles (BtBacking *backing, GtkSnapshot *snapshot)
{
  cairo_rectangle_int_t whole = bt_screen_rectangle (&backing->screen);
  g_autoptr (GPtrArray) old = backing->tiles;

  backing->tiles = g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref);
  for (int y = 0; y < whole.height; y += TILE_SIZE)
    for (int x = 0; x < whole.width; x += TILE_SIZE)
      {
        cairo_rectangle_int_t place = { x, y, MIN (TILE_SIZE, whole.width - x),
                                        MIN (TILE_SIZE, whole.height - y) };
        GskRenderNode *tile =
            cairo_region_contains_rectangle (backing->uncut, &place) == CAIRO_REGION_OVERLAP_OUT
                ? gsk_render_node_ref (old->pdata[backing->tiles->len])
                : bt_screen_cut (&backing->screen, backing->picture, place);

        g_ptr_array_add (backing->tiles, tile);
        gtk_snapshot_append_node (snapshot, tile);
      }
  empty_region (backing->uncut);
}

void
bt_backing_snapshot (BtBacking *backing, GtkSnapshot *snapshot, const BtScene *scene,
                     const BtScreen *screen)
{
  const BtScreen *last = &backing->screen;

  if (screen->factor != last->factor || screen->palette.dark != last->palette.dark
      || screen->palette.scale != last->palette.scale)
    bt_backing_reset (backing);

  follow_scene (backing, scene);
  if (!backing->picture || !bt_view_equal (&screen->view, &last->view))
    follow_screen (backing, screen);
  mend (backing);
  append_tiles (backing, snapshot);
}

BtBacking *
bt_backing_new (GtkWidget *widget)
{
  BtBacking *backing = g_new0 (BtBacking, 1);

  backing->widget = widget;
  backing->wrong = cairo_region_create ();
  backing->uncut = cairo_region_create ();
  backing->newer = cairo_region_create ();
  return backing;
}

void
bt_backing_reset (BtBacking *backing)
{
  cancel_job (backing);
  g_clear_pointer (&backing->picture, cairo_surface_destroy);
  g_clear_pointer (&backing->spare, cairo_surface_destroy);
}

void
bt_backing_free (BtBacking *backing)
{
  bt_backing_reset (backing);
  bt_scene_clear (&backing->scene);
  cairo_region_destroy (backing->wrong);
  cairo_region_destroy (backing->uncut);
  cairo_region_destroy (backing->newer);
  g_clear_pointer (&backing->tiles, g_ptr_array_unref);
  g_free (backing);
}

gboolean
bt_backing_is_settled (const BtBacking *backing)
{
  return backing->picture && !backing->job && cairo_region_is_empty (backing->wrong)
         && cairo_region_is_empty (backing->uncut);
}
