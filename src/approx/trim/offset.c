/* Overlays the raw offsets of outlines, keeps what bounds the region they sweep, and checks it. */
#include "approx/trim/offset.h"

#include "approx/trim/discard.h"
#include "approx/trim/gauge.h"
#include "approx/trim/link.h"
#include "approx/trim/sweep.h"
#include "approx/trim/swept.h"

/* In radii: below this distance the two sides of an open path would snap together. Its raw offset
 * is then as good as a trimmed one, as all of it is within twice the distance of being right. */
#define LEAST_DISTANCE 6

/* In radii: how much nearer than the distance snapping can bring a point of the result. */
#define MAX_DEPTH 8

/* The winding numbers vouch for a loop; the probes are there in case they were misled. */
#define PROBES_PER_LOOP 4

/* How closely, as a share of the tolerance, lines follow an evolute that shows in the result, as it
 * does where a butt cap or a bevel lies in a bend tighter than the distance. */
#define EVOLUTE_SHARE 0.1

typedef struct
{
  const BtTrimming *trimming;
  const BtOutline *outlines;
  int n_outlines;
  gboolean one_side;
  gboolean round;
  GArray *raws;          /* of BtTrack, one for each outline; only the wanted side of an open one */
  GArray *strands;       /* one for each outline, and then the circles */
  guint8 *shows_evolute; /* for each outline */
} Offset;

static BtTraceOptions
options_for (const BtTrimming *trimming, const BtOutline *outline)
{
  const BtSettings *settings = trimming->settings;

  return (BtTraceOptions){
    .distance = outline->side ? -outline->side * trimming->distance : trimming->distance,
    .tolerance = trimming->precision.tolerance,
    .source = outline->source,
    .join = settings->join,
    .miter_limit = settings->miter_limit,
    .both_sides = outline->side == 0,
    .cap = settings->both_sides ? settings->cap : BT_CAP_ROUND,
  };
}

/* Whether a loop is offset into itself, and too narrow to leave anything. One that fits into a disc
 * of the distance has to be left out: its raw offset turns inside out twice, and would be kept. */
static gboolean
vanishes (const BtTrimming *trimming, const BtOutline *outline)
{
  double width = 2 * (fabs (trimming->distance) + trimming->precision.radius);
  BtBox box = bt_box_empty ();
  BtVec size;

  if (outline->side == 0)
    return FALSE;
  for (int i = 0; i < outline->path.n_spans; i++)
    {
      box = bt_box_union (box, bt_span_bounds (&outline->path.spans[i]));
      size = bt_box_size (box);
      if (MIN (size.x, size.y) > width)
        return FALSE;
    }
  return outline->side * trimming->distance * bt_path_area (&outline->path) < 0;
}

static int
count_up_to_cap (const BtTrack *track)
{
  int n = 0;

  while (n < track->n_stretches && track->stretches[n].role != BT_STRETCH_CAP)
    n++;
  return n;
}

static double
evolute_sag (const Offset *self)
{
  return EVOLUTE_SHARE * self->trimming->settings->tolerance;
}

static void
add_strand (Offset *self, int index, GArray *circles)
{
  const BtTrimming *trimming = self->trimming;
  const BtOutline *outline = &self->outlines[index];
  BtTraceOptions options = options_for (trimming, outline);
  BtTrack raw = bt_trace (&outline->path, &options, trimming->arena);
  double sag = self->shows_evolute[index] ? evolute_sag (self) : HUGE_VAL;
  g_autoptr (GArray) rings = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  BtStrand strand = { 0 };

  raw.slack += outline->slack;
  if (!vanishes (trimming, outline))
    strand = bt_sweep_strand (&raw, &options, sag, trimming->arena, rings);
  strand.weight = outline->side ? outline->side : trimming->distance > 0 ? -1 : 1;
  if (self->one_side)
    {
      strand.n_wanted = count_up_to_cap (&strand.track);
      raw.n_stretches = count_up_to_cap (&raw);
    }
  g_array_append_val (self->raws, raw);
  g_array_append_val (self->strands, strand);

  for (guint i = 0; i < rings->len; i++)
    {
      BtStrand circle = { g_array_index (rings, BtTrack, i), .weight = strand.weight };

      circle.track.slack = raw.slack;
      g_array_append_val (circles, circle);
    }
}

static void
make_strands (Offset *self)
{
  g_autoptr (GArray) circles = g_array_new (FALSE, FALSE, sizeof (BtStrand));

  g_array_set_size (self->raws, 0);
  g_array_set_size (self->strands, 0);
  for (int i = 0; i < self->n_outlines; i++)
    add_strand (self, i, circles);
  g_array_append_vals (self->strands, circles->data, circles->len);
}

/* With round joins, a loop has no stand-in, and keeps its distance from all outlines. */
static gboolean
check_loop (const BtLoop *loop, const BtGauge *gauge, GError **error)
{
  int stride = (loop->n_parts + PROBES_PER_LOOP - 1) / PROBES_PER_LOOP;

  for (int i = 0; i < loop->n_parts; i++)
    {
      const BtLoopPart *part = &loop->parts[i];
      const BtStretch *stretch = bt_loop_part_stretch (part);
      BtVec middle;

      if (stretch->backward)
        return bt_trim_fail (bt_loop_part_start (part), error);
      if (loop->whole ? i > 0 : i % stride != 0)
        continue;
      middle = bt_stretch_point (stretch, (part->t0 + part->t1) / 2);
      if (bt_gauge_is_buried (gauge, middle)
          || bt_gauge_is_buried (gauge, bt_loop_part_start (part)))
        return bt_trim_fail (middle, error);
    }
  return TRUE;
}

static gboolean
is_on_evolute (const BtLoopPart *part)
{
  return bt_loop_part_stretch (part)->backward
         && bt_loop_part_stretch (part)->role == BT_STRETCH_BODY;
}

static gboolean
add_track (const Offset *self, const BtLoopPart *parts, int n_parts, gboolean closed, double slack,
           GError **error)
{
  const BtTrimming *trimming = self->trimming;
  BtTrack track;

  for (int i = 0; i < n_parts; i++)
    if (is_on_evolute (&parts[i]))
      slack = MAX (slack, evolute_sag (self));
  if (!bt_link_parts (parts, n_parts, closed, slack, &trimming->precision, trimming->arena, &track,
                      error))
    return FALSE;
  g_array_append_val (trimming->tracks, track);
  return TRUE;
}

static gboolean
is_wanted (const BtLoopPart *part)
{
  return part->index < part->strand->n_wanted;
}

/* Adds each row of wanted parts as an open track, or the loop as a closed one if it has
 * no others. */
static gboolean
add_wanted (const Offset *self, const BtLoop *loop, GError **error)
{
  g_autoptr (GArray) row = g_array_new (FALSE, FALSE, sizeof (BtLoopPart));
  int first = 0;

  while (first < loop->n_parts && (!self->one_side || is_wanted (&loop->parts[first])))
    first++;
  if (first == loop->n_parts)
    return add_track (self, loop->parts, loop->n_parts, TRUE, loop->slack, error);

  for (int i = 1; i <= loop->n_parts; i++)
    {
      const BtLoopPart *part = &loop->parts[(first + i) % loop->n_parts];

      if (is_wanted (part))
        g_array_append_vals (row, part, 1);
      else if (row->len > 0)
        {
          if (!add_track (self, (BtLoopPart *) row->data, row->len, FALSE, loop->slack, error))
            return FALSE;
          g_array_set_size (row, 0);
        }
    }
  return TRUE;
}

static BtGauge *
gauge_new (const Offset *self)
{
  g_autofree const BtPath **paths = g_new (const BtPath *, self->raws->len);
  double slack = 0;

  for (guint i = 0; i < self->raws->len; i++)
    {
      paths[i] = &self->outlines[i].path;
      slack = MAX (slack, g_array_index (self->raws, BtTrack, i).slack);
    }
  return bt_gauge_new (paths, self->raws->len, fabs (self->trimming->distance),
                       MAX_DEPTH * self->trimming->precision.radius + slack);
}

/* Evolutes are followed roughly until they turn out to show. Returns whether any new one does. */
static gboolean
note_evolutes (Offset *self, const BtStrandOverlay *overlay)
{
  gboolean any = FALSE;

  for (guint i = 0; i < overlay->parts->len && !self->round; i++)
    {
      const BtLoopPart *part = &g_array_index (overlay->parts, BtLoopPart, i);
      int outline = part->strand - (BtStrand *) self->strands->data;

      if (is_on_evolute (part) && !self->shows_evolute[outline])
        any = self->shows_evolute[outline] = TRUE;
    }
  return any;
}

static gboolean
add_loops (const Offset *self, BtStrandOverlay *overlay, const BtGauge *gauge, GError **error)
{
  const BtTrimming *trimming = self->trimming;

  for (guint i = 0; i < overlay->loops->len; i++)
    {
      BtLoop *loop = &g_array_index (overlay->loops, BtLoop, i);

      bt_loop_follow_strands (loop);
      if ((gauge && !check_loop (loop, gauge, error)) || !add_wanted (self, loop, error))
        return FALSE;
    }
  if (trimming->discarded)
    bt_discard ((BtTrack *) self->raws->data, (BtStrand *) self->strands->data, self->n_outlines,
                overlay->parts, &trimming->precision, trimming->arena, trimming->discarded);
  return TRUE;
}

static gboolean
trim (Offset *self, GError **error)
{
  const BtTrimming *trimming = self->trimming;
  g_autoptr (BtGauge) gauge = NULL;
  g_autoptr (BtStrandOverlay) overlay = NULL;
  BtSwept swept = { .shrinking = self->outlines[0].side != 0 && trimming->distance < 0 };

  make_strands (self);
  swept.gauge = gauge = self->round ? gauge_new (self) : NULL;
  overlay = bt_strand_overlay_new ((BtStrand *) self->strands->data, self->strands->len,
                                   bt_fill_swept, &swept, &trimming->precision,
                                   trimming->may_prune ? gauge : NULL, error);
  if (!overlay)
    return FALSE;
  return note_evolutes (self, overlay) ? trim (self, error)
                                       : add_loops (self, overlay, gauge, error);
}

static void
add_untrimmed (const BtTrimming *trimming, const BtOutline *outline)
{
  BtTraceOptions options = options_for (trimming, outline);
  BtTrack track;

  options.both_sides = trimming->settings->both_sides;
  track = bt_trace (&outline->path, &options, trimming->arena);
  track.slack += outline->slack;
  if (track.n_stretches > 0)
    g_array_append_val (trimming->tracks, track);
}

gboolean
bt_trim_offset (const BtTrimming *trimming, const BtOutline *outlines, int n_outlines,
                GError **error)
{
  g_autoptr (GArray) raws = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  g_autoptr (GArray) strands = g_array_new (FALSE, FALSE, sizeof (BtStrand));
  g_autofree guint8 *shows_evolute = g_new0 (guint8, n_outlines);
  Offset self = { trimming,     outlines,           n_outlines,
                  .raws = raws, .strands = strands, .shows_evolute = shows_evolute };
  BtTraceOptions options;

  if (n_outlines < 1)
    return TRUE;
  options = options_for (trimming, &outlines[0]);
  if (fabs (trimming->distance)
      <= (options.both_sides ? LEAST_DISTANCE * trimming->precision.radius : 0))
    {
      for (int i = 0; i < n_outlines; i++)
        add_untrimmed (trimming, &outlines[i]);
      return TRUE;
    }

  self.one_side = options.both_sides && !trimming->settings->both_sides;
  self.round = bt_sweep_is_round (&options);
  return trim (&self, error);
}
