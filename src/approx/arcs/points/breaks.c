/* Finds the corners and the straight sides of a list of points.
 *
 * A turn is measured between arms that are long beside the scatter. It is a corner if short arms
 * see most of it too, and if it is sharp or stands out from the turns at the ends of its arms. */
#include "approx/arcs/points/side.h"

/* In tolerances. On a circle the short arms see 3/8 of the turn, at a corner all of it. */
#define LONG_ARM 8.0
#define SHORT_ARM 3.0
#define CONCENTRATION 0.65

/* The points of a regular pentagon mean a pentagon, those of a hexagon a circle. */
#define SHARP_TURN (70 * G_PI / 180)

/* A blunter corner turns by at least this, by more than scatter could make it, and by a multiple of
 * its neighbours' turns. */
#define LEAST_TURN (10 * G_PI / 180)
#define SCATTER_TOLERANCES 3.5
#define PROMINENCE 3.0

/* A gap this many times its neighbours, and this many tolerances, is a line given by its ends. */
#define STRAIGHT_RATIO 6.0
#define STRAIGHT_TOLERANCES 32.0

/* The indices of a closed list wrap round. */
typedef struct
{
  const BtNode *nodes;
  int n_nodes;
  gboolean closed;
  double tolerance;
} List;

typedef struct
{
  int back, ahead; /* the ends of the arms, as counts of nodes from the bend */
  double turn;     /* never negative; 0 where an arm doesn't fit */
} Bend;

static int
wrap (const List *list, int index)
{
  return bt_wrap (index, list->n_nodes);
}

static BtVec
point_at (const List *list, int index)
{
  return list->nodes[wrap (list, index)].point;
}

static BtVec
way (const List *list, int from, int to)
{
  return bt_vec_sub (point_at (list, to), point_at (list, from));
}

/* The count of steps, from a guess on, to a node that is an arm's length away; 0 if there
 * is none. */
static int
arm_steps (const List *list, int index, int step, int guess, double arm)
{
  int room = list->closed ? list->n_nodes - 1 : step > 0 ? list->n_nodes - 1 - index : index;

  for (int steps = MAX (guess, 1); steps <= room; steps++)
    if (bt_vec_length (way (list, index, index + step * steps)) >= arm * list->tolerance)
      return steps;
  return 0;
}

static double
turn_between (const List *list, int index, int back, int ahead)
{
  if (back == 0 || ahead == 0)
    return 0;
  return fabs (bt_vec_angle (way (list, index - back, index), way (list, index, index + ahead)));
}

/* An arm's end moves on with its bend, so each search starts where the last one stopped. After one
 * has found nothing, so would the rest. */
static Bend *
measure_bends (const List *list)
{
  int n = list->n_nodes;
  Bend *bends = g_new0 (Bend, n);

  for (int i = 0, steps = 1; i < n && steps > 0; i++)
    bends[i].ahead = steps = arm_steps (list, i, 1, steps - 1, LONG_ARM);
  for (int i = n - 1, steps = 1; i >= 0 && steps > 0; i--)
    bends[i].back = steps = arm_steps (list, i, -1, steps - 1, LONG_ARM);
  for (int i = 0; i < n; i++)
    bends[i].turn = turn_between (list, i, bends[i].back, bends[i].ahead);
  return bends;
}

static gboolean
stands_out (const List *list, const Bend *bends, int index)
{
  Bend bend = bends[index];
  double before = bends[wrap (list, index - bend.back)].turn;
  double after = bends[wrap (list, index + bend.ahead)].turn;
  double arm = MIN (bt_vec_length (way (list, index - bend.back, index)),
                    bt_vec_length (way (list, index, index + bend.ahead)));

  return bend.turn > SHARP_TURN
         || (bend.turn > LEAST_TURN && bend.turn * arm > SCATTER_TOLERANCES * list->tolerance
             && (before > SHARP_TURN || bend.turn > PROMINENCE * before)
             && (after > SHARP_TURN || bend.turn > PROMINENCE * after));
}

/* Whether the node juts out farthest of those between the ends of its arms. */
static gboolean
is_apex (const List *list, Bend bend, int index)
{
  BtVec outward = bt_vec_sub (bt_vec_unit (way (list, index - bend.back, index)),
                              bt_vec_unit (way (list, index, index + bend.ahead)));

  for (int k = 1; k < MAX (bend.back, bend.ahead); k++)
    if ((k < bend.back && bt_vec_dot (outward, way (list, index, index - k)) >= 0)
        || (k < bend.ahead && bt_vec_dot (outward, way (list, index, index + k)) > 0))
      return FALSE;
  return TRUE;
}

static gboolean
is_corner (const List *list, const Bend *bends, int index)
{
  return stands_out (list, bends, index) && is_apex (list, bends[index], index)
         && turn_between (list, index, arm_steps (list, index, -1, 1, SHORT_ARM),
                          arm_steps (list, index, 1, 1, SHORT_ARM))
                > CONCENTRATION * bends[index].turn;
}

static gboolean
ends_side (const List *list, const Bend *bends, int index)
{
  return (!list->closed && (index == 0 || index == list->n_nodes - 1))
         || is_corner (list, bends, wrap (list, index));
}

/* Whether the gap after a node is a straight side. */
static gboolean
is_straight (const List *list, const Bend *bends, int index)
{
  double gap = bt_vec_length (way (list, index, index + 1));

  return gap > STRAIGHT_TOLERANCES * list->tolerance
         && (gap > STRAIGHT_RATIO * bt_vec_length (way (list, index - 1, index))
             || ends_side (list, bends, index))
         && (gap > STRAIGHT_RATIO * bt_vec_length (way (list, index + 1, index + 2))
             || ends_side (list, bends, index + 1));
}

GArray *
bt_nodes_breaks (const BtNode *nodes, int n_nodes, gboolean closed, double tolerance)
{
  List list = { nodes, n_nodes, closed, tolerance };
  g_autofree Bend *bends = measure_bends (&list);
  GArray *breaks = g_array_new (FALSE, FALSE, sizeof (BtBreak));

  for (int i = 0; i < n_nodes; i++)
    {
      BtBreak found = { .node = i };

      if (!ends_side (&list, bends, i))
        {
          if (is_straight (&list, bends, i))
            found.tangent = bt_vec_unit (way (&list, i, i + 1));
          else if (is_straight (&list, bends, i - 1))
            found.tangent = bt_vec_unit (way (&list, i - 1, i));
          else
            continue;
        }
      g_array_append_val (breaks, found);
    }
  return breaks;
}
