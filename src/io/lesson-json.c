/* Reads and writes the member "lesson". Files count steps from 1, as people do. */
#include "io/lesson-json.h"

#include <glib/gi18n.h>

#include "io/analysis-json.h"
#include "io/path-json.h"

/* Indexed by the bits of BtControl. */
static const char *const control_names[] = {
  "parameter", "weight", "distance", "tolerance", "pieces", "degree", NULL,
};

/* Each gets a widget, and far fewer fill the window. */
#define MOST_ROWS 100

/* Writing */

static void
put_facts (BtJsonWriter *json, const GArray *facts)
{
  bt_json_open_array (json, "facts", BT_JSON_BLOCK);
  for (guint i = 0; i < facts->len; i++)
    {
      bt_json_open_object (json, NULL, BT_JSON_INLINE);
      bt_json_put_string (json, "label", g_array_index (facts, BtFact, i).label);
      bt_json_put_string (json, "value", g_array_index (facts, BtFact, i).value);
      bt_json_close_object (json);
    }
  bt_json_close_array (json);
}

static void
put_step (BtJsonWriter *json, const BtStep *step)
{
  bt_json_open_object (json, NULL, BT_JSON_BLOCK);
  bt_json_put_string (json, "title", step->title);
  bt_json_put_string (json, "text", step->text);
  bt_json_put_string (json, "task", step->task);
  put_facts (json, step->facts);
  bt_json_put_ids (json, "shapes", (const BtId *) step->shapes->data, step->shapes->len);
  bt_json_put_integer (json, "point", step->point);
  bt_json_put_analyses (json, (BtAnalysis **) step->analyses->pdata, step->analyses->len);
  bt_json_put_overlays (json, &step->overlays);
  bt_json_put_flags (json, "controls", step->controls, control_names);
  bt_json_put_string (json, "plot", step->plot);
  if (!bt_box_is_empty (step->view))
    {
      bt_json_open_array (json, "view", BT_JSON_INLINE);
      bt_json_put_point (json, NULL, step->view.min);
      bt_json_put_point (json, NULL, step->view.max);
      bt_json_close_array (json);
    }
  bt_json_close_object (json);
}

void
bt_json_put_lesson (BtJsonWriter *json, const BtLesson *lesson, int step)
{
  bt_json_open_object (json, "lesson", BT_JSON_BLOCK);
  bt_json_put_string (json, "title", lesson->title);
  bt_json_put_string (json, "summary", lesson->summary);
  bt_json_put_integer (json, "step", step + 1);
  bt_json_open_array (json, "steps", BT_JSON_BLOCK);
  for (guint i = 0; i < lesson->steps->len; i++)
    put_step (json, bt_lesson_step (lesson, i));
  bt_json_close_array (json);
  bt_json_close_object (json);
}

/* Reading */

static void
read_text (BtJsonReader *json, char **text)
{
  g_free (*text);
  *text = g_strdup (bt_json_string (json));
}

/* Goes to the next element of a list that holds that many so far. */
static gboolean
next_row (BtJsonReader *json, guint count)
{
  if (!bt_json_next_element (json))
    return FALSE;
  if (count >= MOST_ROWS)
    bt_json_fail (json, bt_json_place (json), BT_ERROR_LIMIT,
                  _ ("A list in a lesson may have at most %d entries"), MOST_ROWS);
  return count < MOST_ROWS;
}

static void
read_facts (BtJsonReader *json, GArray *facts)
{
  for (bt_json_enter_array (json); next_row (json, facts->len);)
    {
      BtFact fact = { g_strdup (""), g_strdup ("") };

      for (bt_json_enter_object (json); bt_json_next_member (json);)
        if (bt_json_key_is (json, "label"))
          read_text (json, &fact.label);
        else if (bt_json_key_is (json, "value"))
          read_text (json, &fact.value);
        else
          bt_json_skip (json);
      g_array_append_val (facts, fact);
    }
}

static void
read_analyses (BtJsonReader *json, GPtrArray *analyses)
{
  for (bt_json_enter_array (json); next_row (json, analyses->len);)
    {
      BtAnalysis *analysis = bt_json_analysis (json);

      bt_json_blame (json, "analyses", analyses->len);
      if (analysis)
        g_ptr_array_add (analyses, analysis);
    }
}

static BtBox
read_view (BtJsonReader *json)
{
  BtBox view = bt_box_empty ();

  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      gsize place = bt_json_place (json);

      view = bt_box_add (view, bt_json_point (json));
      if (bt_box_reach (view) > BT_MAX_COORDINATE)
        bt_json_fail (json, place, BT_ERROR_LIMIT, _ ("A number from %g to %g is expected"),
                      -BT_MAX_COORDINATE, BT_MAX_COORDINATE);
    }
  return view;
}

static void
read_step (BtJsonReader *json, BtStep *step)
{
  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "title"))
      read_text (json, &step->title);
    else if (bt_json_key_is (json, "text"))
      read_text (json, &step->text);
    else if (bt_json_key_is (json, "task"))
      read_text (json, &step->task);
    else if (bt_json_key_is (json, "facts"))
      read_facts (json, step->facts);
    else if (bt_json_key_is (json, "shapes"))
      bt_json_ids (json, step->shapes);
    else if (bt_json_key_is (json, "point"))
      step->point = bt_json_integer (json, 0, G_MAXINT);
    else if (bt_json_key_is (json, "analyses"))
      read_analyses (json, step->analyses);
    else if (bt_json_key_is (json, "overlays"))
      bt_json_overlays (json, &step->overlays);
    else if (bt_json_key_is (json, "controls"))
      step->controls = bt_json_flags (json, control_names);
    else if (bt_json_key_is (json, "plot"))
      read_text (json, &step->plot);
    else if (bt_json_key_is (json, "view"))
      step->view = read_view (json);
    else
      bt_json_skip (json);
}

static void
read_steps (BtJsonReader *json, BtLesson *lesson)
{
  for (bt_json_enter_array (json); next_row (json, lesson->steps->len);)
    {
      read_step (json, bt_lesson_add_step (lesson));
      bt_json_blame (json, "steps", lesson->steps->len - 1);
    }
}

BtLesson *
bt_json_lesson (BtJsonReader *json, int *step)
{
  g_autoptr (BtLesson) lesson = bt_lesson_new ();
  gsize place = bt_json_place (json);

  *step = 0;
  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "title"))
      read_text (json, &lesson->title);
    else if (bt_json_key_is (json, "summary"))
      read_text (json, &lesson->summary);
    else if (bt_json_key_is (json, "step"))
      *step = bt_json_integer (json, 1, MOST_ROWS) - 1;
    else if (bt_json_key_is (json, "steps"))
      read_steps (json, lesson);
    else
      bt_json_skip (json);

  if (*step >= (int) lesson->steps->len)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The lesson has no step %d"), *step + 1);
  return bt_json_failed (json) ? NULL : g_steal_pointer (&lesson);
}

/* An id that the step's analyses would have twice, or attach twice; or 0. */
static BtId
repeated_id (const BtStep *step, const BtDocument *document)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < step->analyses->len; i++)
    {
      const BtAnalysis *analysis = step->analyses->pdata[i];
      g_autoptr (GHashTable) shapes = g_hash_table_new (NULL, NULL);

      if (bt_document_shape (document, analysis->id)
          || !g_hash_table_add (ids, GUINT_TO_POINTER (analysis->id)))
        return analysis->id;
      for (int j = 0; j < analysis->n_shapes; j++)
        if (!g_hash_table_add (shapes, GUINT_TO_POINTER (analysis->shapes[j])))
          return analysis->shapes[j];
    }
  return 0;
}

void
bt_json_check_lesson (BtJsonReader *json, gsize place, const BtDocument *document)
{
  for (guint i = 0; document->lesson && i < document->lesson->steps->len; i++)
    {
      BtId id = repeated_id (bt_lesson_step (document->lesson, i), document);

      if (id)
        bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The id %u is used twice"), id);
    }
}
