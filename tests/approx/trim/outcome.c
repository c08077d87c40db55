/* Sums up exact tracks. */
#include "approx/trim/outcome.h"

#include "geom/arc.h"

void
assert_offset (Scene *scene, int n_tracks, int n_stretches)
{
  g_autoptr (GError) error = NULL;
  int total = 0;

  scene_offset (scene, &error);
  g_assert_no_error (error);
  g_assert_cmpint (scene->tracks->len, ==, n_tracks);
  for (int i = 0; i < n_tracks; i++)
    total += scene_track (scene, i)->n_stretches;
  g_assert_cmpint (total, ==, n_stretches);
}

static BtSpan
exact_span (const BtStretch *stretch, BtVec ends[2])
{
  g_assert_true (bt_stretch_is_exact (stretch));
  return bt_span_part (&stretch->span, stretch->t0, stretch->t1, ends, NULL);
}

double
track_area (const BtTrack *track)
{
  double area = 0;

  g_assert_true (track->closed);
  for (int i = 0; i < track->n_stretches; i++)
    {
      BtVec ends[2];
      BtSpan span = exact_span (&track->stretches[i], ends);
      double sweep = bt_arc_sweep (&span);

      area += bt_vec_cross (ends[0], ends[1]) / 2;
      if (bt_span_is_arc (&span))
        area += bt_square (bt_arc_radius (&span)) * (sweep - sin (sweep)) / 2;
    }
  return area;
}

double
track_length (const BtTrack *track)
{
  double length = 0;

  for (int i = 0; i < track->n_stretches; i++)
    {
      BtVec ends[2];
      BtSpan span = exact_span (&track->stretches[i], ends);

      length += bt_arc_length (&span);
    }
  return length;
}

int
count_corners (const BtTrack *track)
{
  int n = 0;

  for (int i = 0; i < track->n_stretches; i++)
    n += track->stretches[i].joint != BT_JOINT_SMOOTH;
  return n;
}
