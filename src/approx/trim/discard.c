/* Takes the kept parts out of the raw tracks, and chains what is left. */
#include "approx/trim/discard.h"

/* In radii: what stays this near its start was dropped as a sliver, not trimmed. */
#define SLIVER_REACH 4

typedef struct
{
  const BtLoopPart *next, *end; /* the kept parts still to come, in the strands' order */
  GArray *chain;                /* of BtStretch */
  double radius;
  BtArena *arena;
  GArray *discarded;
} Leftovers;

static int
compare_parts (gconstpointer first, gconstpointer second)
{
  const BtLoopPart *a = first, *b = second;

  if (a->strand != b->strand)
    return a->strand < b->strand ? -1 : 1;
  return a->index != b->index ? a->index - b->index : bt_ascending (a->t0, b->t0);
}

static void
end_chain (Leftovers *self)
{
  BtTrack track = { .n_stretches = self->chain->len };

  if (track.n_stretches == 0)
    return;
  g_array_index (self->chain, BtStretch, 0).joint = BT_JOINT_CORNER;
  track.stretches =
      bt_arena_copy (self->arena, self->chain->data, self->chain->len * sizeof (BtStretch));
  g_array_append_val (self->discarded, track);
  g_array_set_size (self->chain, 0);
}

static void
extend_chain (Leftovers *self, BtStretch stretch, double t0, double t1)
{
  stretch.t0 = t0;
  stretch.t1 = t1;
  if (t0 < t1
      && (self->chain->len > 0
          || !bt_stretch_is_within (&stretch, bt_stretch_point (&stretch, t0),
                                    SLIVER_REACH * self->radius)))
    g_array_append_val (self->chain, stretch);
}

/* Adds the gaps between the kept parts of a raw stretch, which has that index in its strand. */
static void
add_gaps (Leftovers *self, const BtStretch *stretch, const BtStrand *strand, int index)
{
  BtLoopPart start = { strand, index, -HUGE_VAL };
  double from = stretch->t0;

  while (self->next < self->end && compare_parts (self->next, &start) < 0)
    self->next++;
  for (; self->next < self->end && self->next->strand == strand && self->next->index == index;
       self->next++)
    {
      extend_chain (self, *stretch, from, self->next->t0);
      end_chain (self);
      from = MAX (from, self->next->t1);
    }
  extend_chain (self, *stretch, from, stretch->t1);
}

static void
add_track (Leftovers *self, const BtTrack *raw, const BtStrand *strand)
{
  for (int i = 0, index = 0; i < raw->n_stretches; i++)
    {
      const BtStretch *stretch = &raw->stretches[i];

      if (stretch->backward || strand->track.n_stretches == 0)
        extend_chain (self, *stretch, stretch->t0, stretch->t1);
      else
        {
          while (strand->track.stretches[index].backward)
            index++;
          add_gaps (self, stretch, strand, index++);
        }
    }
  end_chain (self);
}

void
bt_discard (const BtTrack *raws, const BtStrand *strands, int n_raws, const GArray *kept,
            const BtPrecision *precision, BtArena *arena, GArray *discarded)
{
  g_autoptr (GArray) sorted = g_array_sized_new (FALSE, FALSE, sizeof (BtLoopPart), kept->len + 1);
  g_autoptr (GArray) chain = g_array_new (FALSE, FALSE, sizeof (BtStretch));
  Leftovers self = { NULL, NULL, chain, precision->radius, arena, discarded };

  g_array_append_vals (sorted, kept->data, kept->len);
  g_array_sort (sorted, compare_parts);
  self.next = &g_array_index (sorted, BtLoopPart, 0);
  self.end = self.next + sorted->len;
  for (int i = 0; i < n_raws; i++)
    add_track (&self, &raws[i], &strands[i]);
}
