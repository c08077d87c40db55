/* A letter as a type designer would draw it, and sheets of them. */
#include "support/letters.h"

#include "geom/builder.h"

/* Millimetres to a unit of the outlines below. */
#define UNIT 0.04

/* Letters differ in slant by up to this much, so that no two have the same result. */
#define MOST_SLANT 0.1

/* Each row is a cubic's last three points; a line has only its end. The start is the last end. */
typedef struct
{
  int degree;
  BtVec points[3];
} Stroke;

static const Stroke outer[] = {
  { 1, { { 405, 60 } } },
  { 3, { { 365, 15 }, { 305, -10 }, { 235, -10 } } },
  { 3, { { 125, -10 }, { 50, 55 }, { 50, 150 } } },
  { 3, { { 50, 255 }, { 135, 310 }, { 280, 310 } } },
  { 1, { { 390, 310 } } },
  { 1, { { 390, 345 } } },
  { 3, { { 390, 410 }, { 350, 440 }, { 280, 440 } } },
  { 3, { { 225, 440 }, { 170, 425 }, { 120, 400 } } },
  { 1, { { 90, 480 } } },
  { 3, { { 150, 510 }, { 220, 528 }, { 290, 528 } } },
  { 3, { { 420, 528 }, { 495, 465 }, { 495, 345 } } },
  { 1, { { 495, 110 } } },
  { 3, { { 495, 70 }, { 500, 35 }, { 510, 0 } } },
  { 1, { { 420, 0 } } },
};

static const Stroke inner[] = {
  { 1, { { 295, 235 } } },
  { 3, { { 200, 235 }, { 155, 205 }, { 155, 155 } } },
  { 3, { { 155, 105 }, { 195, 75 }, { 255, 75 } } },
  { 3, { { 310, 75 }, { 360, 100 }, { 390, 145 } } },
  { 1, { { 390, 190 } } },
  { 1, { { 390, 235 } } },
};

G_STATIC_ASSERT (G_N_ELEMENTS (outer) + G_N_ELEMENTS (inner) == BT_LETTER_SEGMENTS);

static BtPath *
outline_new (const Stroke *strokes, int count, BtAffine map)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  const Stroke *last = &strokes[count - 1];

  bt_builder_move_to (builder, bt_affine_point (map, last->points[last->degree - 1]));
  for (int i = 0; i < count; i++)
    {
      const BtVec *p = strokes[i].points;

      if (strokes[i].degree == 1)
        bt_builder_line_to (builder, bt_affine_point (map, p[0]));
      else
        bt_builder_cubic_to (builder, bt_affine_point (map, p[0]), bt_affine_point (map, p[1]),
                             bt_affine_point (map, p[2]));
    }
  return bt_builder_finish (builder, TRUE);
}

BtDocument *
bt_test_letters (int count)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();
  int columns = ceil (sqrt (1.6 * count));

  for (int i = 0; i < count; i++)
    {
      int row = i / columns;
      BtAffine map = {
        UNIT,
        0,
        UNIT * MOST_SLANT * sin (i),
        UNIT,
        BT_LETTER_PITCH * (i % columns),
        BT_LETTER_PITCH * row,
      };
      g_autoptr (BtPath) outside = outline_new (outer, G_N_ELEMENTS (outer), map);
      g_autoptr (BtPath) inside = outline_new (inner, G_N_ELEMENTS (inner), map);
      g_autofree char *name = g_strdup_printf ("Letter %d", i + 1);
      BtShape model = { .name = name, .n_paths = 2, .paths = (BtPath *[]){ outside, inside } };

      g_ptr_array_add (shapes, bt_shape_new (&model));
    }
  return bt_edit_add_shapes (empty, (BtShape **) shapes->pdata, count);
}

BtSettings
bt_letter_settings (BtJob job)
{
  BtSettings settings = bt_settings_default (job);

  settings.distance = 0.5;
  return settings;
}

void
bt_test_replace (BtDocument **document, BtDocument *edited)
{
  bt_document_unref (*document);
  *document = edited;
}

BtId
bt_test_analyse (BtDocument **document, BtSettings settings, BtShow show)
{
  int count = (*document)->n_shapes;
  g_autofree BtId *shapes = g_new (BtId, count);
  BtAnalysis model = { (*document)->next_id, settings, count, shapes, show };

  for (int i = 0; i < count; i++)
    shapes[i] = (*document)->shapes[i]->id;
  bt_test_replace (document, bt_edit_add_analysis (*document, &model));
  return model.id;
}

void
bt_test_move_shape (BtDocument **document, BtId shape, BtVec by)
{
  BtShape model = *bt_document_shape (*document, shape);
  g_autoptr (GPtrArray) paths = bt_path_array_new ();

  for (int i = 0; i < model.n_paths; i++)
    g_ptr_array_add (paths, bt_path_transform (model.paths[i], bt_affine_translation (by)));
  model.paths = (BtPath **) paths->pdata;
  bt_test_replace (document, bt_edit_replace_shape (*document, &model));
}

void
bt_test_show_overlays (BtDocument **document, BtOverlay shown)
{
  BtOverlays overlays = (*document)->overlays;

  overlays.shown = shown;
  bt_test_replace (document, bt_edit_set_overlays (*document, overlays));
}
