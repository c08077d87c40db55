/* Successive parabolic interpolation, with golden sections where that stalls (Brent 1973). */
#include "geom/maximize.h"

#include <math.h>

#define GOLDEN_SECTION 0.3819660112501051

/* The step from the best point to the vertex of the parabola through all three. */
static double
to_vertex (BtPeak best, BtPeak second, BtPeak third)
{
  double a = (best.x - second.x) * (best.value - third.value);
  double b = (best.x - third.x) * (best.value - second.value);

  return ((best.x - third.x) * b - (best.x - second.x) * a) / (2 * (a - b));
}

BtPeak
bt_maximize (BtFunction function, gpointer data, BtPeak before, BtPeak best, BtPeak after,
             double precision)
{
  double low = before.x, high = after.x;
  double least_step = precision * (high - low) / 2;
  double step = high - low, older_step = step;
  BtPeak second = before.value > after.value ? before : after;
  BtPeak third = before.value > after.value ? after : before;

  while (fmax (best.x - low, high - best.x) > 2 * least_step)
    {
      double wider = best.x - low > high - best.x ? low - best.x : high - best.x;
      double proposed = to_vertex (best, second, third);
      gboolean trusted = fabs (proposed) < fabs (older_step) / 2 && best.x + proposed > low
                         && best.x + proposed < high;
      BtPeak next;

      older_step = trusted ? step : wider;
      step = trusted ? proposed : GOLDEN_SECTION * wider;
      next.x = best.x + (fabs (step) < least_step ? copysign (least_step, wider) : step);
      if (next.x == best.x || next.x <= low || next.x >= high)
        break;
      next.value = function (next.x, data);

      if (next.value > best.value)
        {
          *(next.x < best.x ? &high : &low) = best.x;
          third = second;
          second = best;
          best = next;
          continue;
        }
      *(next.x < best.x ? &low : &high) = next.x;
      if (next.value >= second.value || second.x == best.x)
        {
          third = second;
          second = next;
        }
      else if (next.value >= third.value)
        third = next;
    }
  return best;
}
