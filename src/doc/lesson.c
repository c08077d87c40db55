/* Lessons and their steps. */
#include "doc/lesson.h"

static void
clear_fact (gpointer data)
{
  BtFact *fact = data;

  g_free (fact->label);
  g_free (fact->value);
}

static void
clear_step (gpointer data)
{
  BtStep *step = data;

  g_free (step->title);
  g_free (step->text);
  g_free (step->task);
  g_free (step->plot);
  g_array_unref (step->facts);
  g_array_unref (step->shapes);
  g_ptr_array_unref (step->analyses);
}

static void
clear_lesson (gpointer data)
{
  BtLesson *lesson = data;

  g_free (lesson->title);
  g_free (lesson->summary);
  g_array_unref (lesson->steps);
}

BtLesson *
bt_lesson_new (void)
{
  BtLesson *lesson = g_atomic_rc_box_new (BtLesson);

  *lesson = (BtLesson){ g_strdup (""), g_strdup (""), g_array_new (FALSE, FALSE, sizeof (BtStep)) };
  g_array_set_clear_func (lesson->steps, clear_step);
  return lesson;
}

BtLesson *
bt_lesson_ref (BtLesson *lesson)
{
  return g_atomic_rc_box_acquire (lesson);
}

void
bt_lesson_unref (BtLesson *lesson)
{
  g_atomic_rc_box_release_full (lesson, clear_lesson);
}

BtStep *
bt_lesson_add_step (BtLesson *lesson)
{
  BtStep step = {
    .title = g_strdup (""),
    .text = g_strdup (""),
    .task = g_strdup (""),
    .facts = g_array_new (FALSE, FALSE, sizeof (BtFact)),
    .shapes = g_array_new (FALSE, FALSE, sizeof (BtId)),
    .analyses = bt_analysis_array_new (),
    .overlays = BT_OVERLAYS_INIT,
    .plot = g_strdup (""),
    .view = bt_box_empty (),
  };

  g_array_set_clear_func (step.facts, clear_fact);
  g_array_append_val (lesson->steps, step);
  return &g_array_index (lesson->steps, BtStep, lesson->steps->len - 1);
}

BtId
bt_lesson_last_id (const BtLesson *lesson)
{
  BtId last = 0;

  for (guint i = 0; i < lesson->steps->len; i++)
    {
      const BtStep *step = bt_lesson_step (lesson, i);

      for (guint j = 0; j < step->shapes->len; j++)
        last = MAX (last, g_array_index (step->shapes, BtId, j));
      for (guint j = 0; j < step->analyses->len; j++)
        last = MAX (last, ((BtAnalysis *) step->analyses->pdata[j])->id);
    }
  return last;
}

static gboolean
texts_equal (const BtStep *a, const BtStep *b)
{
  if (a->facts->len != b->facts->len)
    return FALSE;
  for (guint i = 0; i < a->facts->len; i++)
    {
      const BtFact *one = &g_array_index (a->facts, BtFact, i);
      const BtFact *other = &g_array_index (b->facts, BtFact, i);

      if (!g_str_equal (one->label, other->label) || !g_str_equal (one->value, other->value))
        return FALSE;
    }
  return g_str_equal (a->title, b->title) && g_str_equal (a->text, b->text)
         && g_str_equal (a->task, b->task);
}

static gboolean
states_equal (const BtStep *a, const BtStep *b)
{
  if (a->shapes->len != b->shapes->len || a->analyses->len != b->analyses->len)
    return FALSE;
  for (guint i = 0; i < a->shapes->len; i++)
    if (g_array_index (a->shapes, BtId, i) != g_array_index (b->shapes, BtId, i))
      return FALSE;
  for (guint i = 0; i < a->analyses->len; i++)
    if (!bt_analysis_equal (a->analyses->pdata[i], b->analyses->pdata[i]))
      return FALSE;
  return a->point == b->point && bt_overlays_equal (&a->overlays, &b->overlays)
         && a->controls == b->controls && g_str_equal (a->plot, b->plot)
         && bt_vec_equal (a->view.min, b->view.min) && bt_vec_equal (a->view.max, b->view.max);
}

gboolean
bt_lesson_equal (const BtLesson *a, const BtLesson *b)
{
  if (a == b)
    return TRUE;
  if (!a || !b || a->steps->len != b->steps->len)
    return FALSE;
  for (guint i = 0; i < a->steps->len; i++)
    if (!texts_equal (bt_lesson_step (a, i), bt_lesson_step (b, i))
        || !states_equal (bt_lesson_step (a, i), bt_lesson_step (b, i)))
      return FALSE;
  return g_str_equal (a->title, b->title) && g_str_equal (a->summary, b->summary);
}
