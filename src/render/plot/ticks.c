/* Chooses round values for an axis, and writes numbers as they are printed in a figure. */
#include "render/plot/ticks.h"

#include <math.h>
#include <string.h>

#define MINUS "−"

/* Between these powers of ten a number is as short written out as with an exponent. */
#define LEAST_PLAIN_EXPONENT (-4)
#define MOST_PLAIN_EXPONENT 5

/* A value within this share of a step from the end of the range is on it, despite rounding. */
#define END_SLACK 1e-6

/* Below this many decades a logarithmic axis is so nearly linear that it gets even steps. */
#define LEAST_DECADES 0.9

/* How many gaps between labels a decade must have room for to get minor ticks, and to have its 2
 * and 5 labelled. The narrowest gap of the latter is log 2 of a decade. */
#define ROOM_FOR_MINOR_TICKS 0.9
#define ROOM_FOR_HALVES 3.0

/* An axis whose ends are within this ratio may have only one power of ten, so it labels halves. */
#define SHORT_AXIS_RATIO 20
/* A gap between labels has at most nine ticks, and each end of the axis a part of a gap more. */
#define MOST_ROOM (BT_MAX_TICKS / 11.0)

static int
decade_of (double value)
{
  return (int) floor (log10 (fabs (value)) + END_SLACK);
}

static BtTick *
add_tick (BtTicks *ticks, double value)
{
  BtTick *tick = &ticks->ticks[MIN (ticks->count, BT_MAX_TICKS - 1)];

  ticks->count = MIN (ticks->count + 1, BT_MAX_TICKS);
  *tick = (BtTick){ .value = value };
  return tick;
}

static void
write_plain (BtTick *tick, double number, int decimals)
{
  g_snprintf (tick->label, sizeof tick->label, "%s%.*f", number < 0 ? MINUS : "",
              number == 0 ? 0 : MAX (decimals, 0), fabs (number));
}

static void
write_power (BtTick *tick, int digit, int decade)
{
  const char *factor = digit == 2 ? "2×" : digit == 5 ? "5×" : "";

  g_snprintf (tick->label, sizeof tick->label, "%s10<sup>%s%d</sup>", factor,
              decade < 0 ? MINUS : "", ABS (decade));
}

/* The least of 1, 2 and 5 times a power of ten that is no less than the value. */
static double
round_up (double value)
{
  double power = pow (10, decade_of (value));
  double digit = value / power - END_SLACK;

  return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

static void
choose_even (BtTicks *ticks, double low, double high, double room)
{
  double step = round_up ((high - low) / room);
  double first = ceil (low / step - END_SLACK);
  int count = (int) (floor (high / step + END_SLACK) - first) + 1;
  int size = decade_of (fmax (fabs (low), fabs (high)));

  if (size <= LEAST_PLAIN_EXPONENT || size > MOST_PLAIN_EXPONENT)
    ticks->exponent = 3 * (int) floor ((size + 1) / 3.0);

  for (int i = 0; i < count; i++)
    {
      double value = (first + i) * step;

      write_plain (add_tick (ticks, value), value / pow (10, ticks->exponent),
                   ticks->exponent - decade_of (step));
    }
}

static void
choose_decades (BtTicks *ticks, double low, double high, double room)
{
  double room_per_decade = room / log10 (high / low);
  int stride = (int) ceil (1 / room_per_decade);
  gboolean halves = room_per_decade >= ROOM_FOR_HALVES || high < SHORT_AXIS_RATIO * low;
  gboolean minor = room_per_decade >= ROOM_FOR_MINOR_TICKS;
  gboolean plain =
      low >= pow (10, LEAST_PLAIN_EXPONENT - 1) && high < pow (10, MOST_PLAIN_EXPONENT);

  for (int decade = decade_of (low); decade <= decade_of (high); decade++)
    for (int digit = 1; digit <= 9; digit++)
      {
        double value = digit * pow (10, decade);
        gboolean labelled = digit == 1 ? decade % stride == 0 : halves && 10 % digit == 0;
        BtTick *tick;

        if (value < low * (1 - END_SLACK) || value > high * (1 + END_SLACK) || !(labelled || minor))
          continue;
        tick = add_tick (ticks, value);
        if (labelled && plain)
          write_plain (tick, value, -decade);
        else if (labelled)
          write_power (tick, digit, decade);
      }
}

void
bt_ticks_choose (BtTicks *ticks, BtScale scale, double low, double high, double room)
{
  ticks->count = ticks->exponent = 0;
  room = CLAMP (room, 2, MOST_ROOM);
  if (scale == BT_SCALE_LOGARITHMIC && log10 (high / low) >= LEAST_DECADES)
    choose_decades (ticks, low, high, room);
  else
    choose_even (ticks, low, high, room);
}

static void
append_superscript (GString *text, int number)
{
  static const char *const digits[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };

  if (number < 0)
    g_string_append (text, "⁻");
  if (ABS (number) >= 10)
    append_superscript (text, ABS (number) / 10);
  g_string_append (text, digits[ABS (number) % 10]);
}

char *
bt_plot_number (double value, int digits)
{
  GString *text = g_string_new (value < 0 ? MINUS : "");
  char rounded[G_ASCII_DTOSTR_BUF_SIZE];
  double size;
  int decade;

  if (value == 0 || !isfinite (value))
    return g_string_free (g_string_append (text, value == 0 ? "0" : "∞"), FALSE);

  /* Rounding comes first, since it may carry into the next decade. */
  g_snprintf (rounded, sizeof rounded, "%.*e", digits - 1, fabs (value));
  size = g_strtod (rounded, NULL);
  decade = (int) g_ascii_strtoll (strchr (rounded, 'e') + 1, NULL, 10);

  if (decade < LEAST_PLAIN_EXPONENT || decade > MAX (MOST_PLAIN_EXPONENT, digits))
    {
      g_string_append_printf (text, "%.*g × 10", digits, size / pow (10, decade));
      append_superscript (text, decade);
    }
  else if (decade >= digits)
    g_string_append_printf (text, "%.0f", fabs (value));
  else
    g_string_append_printf (text, "%.*g", digits, size);
  return g_string_free (text, FALSE);
}
