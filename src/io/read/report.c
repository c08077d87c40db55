/* Words a reader's report for the user. */
#include "io/read/report.h"

#include <glib/gi18n.h>

#include "io/read/joint.h"

/* More positions than this are of no use in a sentence; the editor shows them all. */
#define MAX_LISTED_ENDS 4

void
bt_read_report_clear (BtReadReport *report)
{
  g_clear_pointer (&report->open_ends, g_array_unref);
  *report = (BtReadReport){ 0 };
}

static int
count_open_ends (const BtReadReport *report)
{
  return report->open_ends ? (int) report->open_ends->len : 0;
}

gboolean
bt_read_report_needs_attention (const BtReadReport *report)
{
  for (int note = 0; note < BT_N_NOTES; note++)
    if (report->counts[note] > 0)
      return TRUE;
  return report->scale_source == BT_SCALE_PRODUCER || report->scale_source == BT_SCALE_ASSUMED
         || count_open_ends (report) > 0;
}

static char *
describe_unit (double millimetres)
{
  static const struct
  {
    double millimetres;
    const char *name;
  } units[] = {
    /* Translators: these units complete “read in %s”. */
    { 1, N_ ("millimetres") }, { 10, N_ ("centimetres") }, { 1000, N_ ("metres") },
    { 25.4, N_ ("inches") },   { 304.8, N_ ("feet") },     { 25.4 / 72, N_ ("points") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (units[i].millimetres == millimetres)
      return g_strdup (_ (units[i].name));
  return g_strdup_printf (_ ("units of %g mm"), millimetres);
}

static char *
describe_pixel_size (const BtReadReport *report, BtVec size)
{
  if (report->scale_source == BT_SCALE_PRODUCER)
    return g_strdup_printf (_ ("The drawing is %g × %g mm, assuming the %g pixels per inch of %s."),
                            size.x, size.y, report->dpi, report->producer);
  if (report->scale_source == BT_SCALE_CHOSEN)
    return g_strdup_printf (_ ("The drawing is %g × %g mm at %g pixels per inch, as chosen."),
                            size.x, size.y, report->dpi);
  return g_strdup_printf (_ ("The drawing is %g × %g mm, assuming %g pixels per inch."), size.x,
                          size.y, report->dpi);
}

static char *
describe_size (const BtReadReport *report)
{
  BtVec size = bt_box_size (report->bounds);
  g_autofree char *unit = describe_unit (report->unit);

  if (bt_box_is_empty (report->bounds))
    return g_strdup (_ ("The file holds no curves that Batten can read."));
  if (report->dpi > 0)
    return describe_pixel_size (report, size);
  if (report->scale_source == BT_SCALE_STATED)
    return g_strdup_printf (_ ("The drawing is %g × %g mm, read in %s as the file states."), size.x,
                            size.y, unit);
  if (report->scale_source == BT_SCALE_CHOSEN)
    return g_strdup_printf (_ ("The drawing is %g × %g mm, read in %s as chosen."), size.x, size.y,
                            unit);
  if (report->scale_source == BT_SCALE_ASSUMED)
    return g_strdup_printf (
        _ ("The drawing is %g × %g mm; the file names no unit, so millimetres were assumed."),
        size.x, size.y);
  return g_strdup_printf (_ ("The drawing is %g × %g mm."), size.x, size.y);
}

static char *
describe_note (const BtReadReport *report, BtNote note)
{
  int n = report->counts[note];

  switch (note)
    {
    case BT_NOTE_TEXT:
      return g_strdup_printf (ngettext ("Skipped %d text; convert it to outlines to keep it.",
                                        "Skipped %d texts; convert them to outlines to keep them.",
                                        n),
                              n);
    case BT_NOTE_IMAGE:
      return g_strdup_printf (ngettext ("Skipped %d image.", "Skipped %d images.", n), n);
    case BT_NOTE_3D:
      return g_strdup_printf (ngettext ("Skipped %d 3D entity.", "Skipped %d 3D entities.", n), n);
    case BT_NOTE_DIMENSION:
      return g_strdup_printf (
          ngettext ("Skipped %d dimension or leader.", "Skipped %d dimensions or leaders.", n), n);
    case BT_NOTE_HATCH:
      return g_strdup_printf (
          ngettext ("Skipped %d hatch or solid fill.", "Skipped %d hatches or solid fills.", n), n);
    case BT_NOTE_POINT:
      return g_strdup_printf (ngettext ("Skipped %d single point.", "Skipped %d single points.", n),
                              n);
    case BT_NOTE_HIDDEN:
      return g_strdup_printf (
          ngettext ("Skipped %d hidden object.", "Skipped %d hidden objects.", n), n);
    case BT_NOTE_OTHER_LAYER:
      return g_strdup_printf (ngettext ("Skipped %d entity on another layer.",
                                        "Skipped %d entities on other layers.", n),
                              n);
    case BT_NOTE_PAPER_SPACE:
      return g_strdup_printf (
          ngettext ("Skipped %d entity in paper space.", "Skipped %d entities in paper space.", n),
          n);
    case BT_NOTE_EMPTY:
      return g_strdup_printf (
          ngettext ("Skipped %d object of no size.", "Skipped %d objects of no size.", n), n);
    case BT_NOTE_REFERENCE:
      return g_strdup_printf (
          ngettext ("Skipped %d reference to something that is not in the file.",
                    "Skipped %d references to things that are not in the file.", n),
          n);
    case BT_NOTE_UNKNOWN:
      return g_strdup_printf (ngettext ("Skipped %d object of an unsupported kind.",
                                        "Skipped %d objects of unsupported kinds.", n),
                              n);
    case BT_NOTE_ROW:
      return g_strdup_printf (
          ngettext ("Skipped %d row without a point.", "Skipped %d rows without a point.", n), n);
    case BT_NOTE_COLUMN:
      return g_strdup_printf (
          ngettext ("Read x and y from columns %d and %d, and skipped %d other.",
                    "Read x and y from columns %d and %d, and skipped %d others.", n),
          report->columns[0], report->columns[1], n);
    case BT_NOTE_CLIP:
      return g_strdup_printf (ngettext ("%d clipped or masked object was read whole.",
                                        "%d clipped or masked objects were read whole.", n),
                              n);
    case BT_NOTE_MARKER:
      return g_strdup_printf (
          ngettext ("Skipped the markers of %d path.", "Skipped the markers of %d paths.", n), n);
    case BT_NOTE_STYLE:
      return g_strdup_printf (ngettext ("Skipped %d style rule with an unsupported selector.",
                                        "Skipped %d style rules with unsupported selectors.", n),
                              n);
    case BT_NOTE_UNPAINTED:
      return g_strdup_printf (
          ngettext ("%d shape has neither fill nor stroke, and was read all the same.",
                    "%d shapes have neither fill nor stroke, and were read all the same.", n),
          n);
    case BT_NOTE_FLATTENED:
      return g_strdup_printf (ngettext ("%d 3D curve was projected on the xy plane.",
                                        "%d 3D curves were projected on the xy plane.", n),
                              n);
    case BT_NOTE_LOOSE:
      return g_strdup_printf (
          ngettext ("%d outline is drawn in loose pieces; chain them to offset it as one.",
                    "%d outlines are drawn in loose pieces; chain them to offset each as one.", n),
          n);
    case BT_NOTE_DUPLICATE:
      return g_strdup_printf (ngettext ("Dropped %d duplicate.", "Dropped %d duplicates.", n), n);
    case BT_NOTE_GAP:
      return g_strdup_printf (
          ngettext ("Closed %d gap of %.2g mm.", "Closed %d gaps of up to %.2g mm.", n), n,
          report->widest_gap);
    case BT_N_NOTES:
      break;
    }
  g_return_val_if_reached (NULL);
}

/* Without the dust that sines leave on a zero. */
static double
tidy (double coordinate, const BtReadReport *report)
{
  return fabs (coordinate) > bt_rounding_distance (report->bounds) ? coordinate : 0;
}

static char *
describe_open_ends (const BtReadReport *report)
{
  int n = count_open_ends (report);
  g_autoptr (GString) places = g_string_new (NULL);

  for (int i = 0; i < MIN (n, MAX_LISTED_ENDS); i++)
    {
      BtVec end = g_array_index (report->open_ends, BtVec, i);

      if (i > 0)
        g_string_append (places, ", ");
      /* Translators: a point. Part x from y by a semicolon if numbers have a decimal comma. */
      g_string_append_printf (places, _ ("(%g, %g)"), tidy (end.x, report), tidy (end.y, report));
    }
  if (n > MAX_LISTED_ENDS)
    return g_strdup_printf (ngettext ("%d end is left open, among others at %s.",
                                      "%d ends are left open, among others at %s.", n),
                            n, places->str);
  return g_strdup_printf (
      ngettext ("%d end is left open, at %s.", "%d ends are left open, at %s.", n), n, places->str);
}

/* The gap has two digits and is a little too wide, so that it works as it is typed. */
static char *
describe_near_ends (const BtReadReport *report)
{
  double digit = pow (10, floor (log10 (report->near_gap)) - 1);
  double gap = (round (report->near_gap / digit) + 1) * digit;

  return g_strdup_printf (ngettext ("With a gap of %g mm, %d of them would reach another.",
                                    "With a gap of %g mm, %d of them would reach another.",
                                    report->n_near_ends),
                          gap, report->n_near_ends);
}

char **
bt_read_report_describe (const BtReadReport *report)
{
  GPtrArray *sentences = g_ptr_array_new ();

  g_ptr_array_add (sentences, describe_size (report));
  for (int note = 0; note < BT_N_NOTES; note++)
    if (report->counts[note] > 0)
      g_ptr_array_add (sentences, describe_note (report, note));
  if (count_open_ends (report) > 0)
    g_ptr_array_add (sentences, describe_open_ends (report));
  if (report->n_near_ends > 0)
    g_ptr_array_add (sentences, describe_near_ends (report));
  if (report->encoding)
    g_ptr_array_add (sentences, g_strdup_printf (_ ("The text is not Unicode, and was read as %s."),
                                                 report->encoding));
  g_ptr_array_add (sentences, NULL);
  return (char **) g_ptr_array_free (sentences, FALSE);
}
