/* Small documents for the tests of the window. */
#include "app/drawings.h"

#include "app/harness.h"
#include "doc/edit.h"
#include "io/read/path-data.h"

BtDocument *
bt_drawing_new (const char *path_data)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (GPtrArray) paths = bt_path_data_parse (path_data, NULL);
  BtShape shape = { .name = "Part", .n_paths = paths->len, .paths = (BtPath **) paths->pdata };

  return bt_edit_add_shape (empty, &shape);
}

BtDocument *
bt_drawing_new_analysed (const char *path_data, BtJob job)
{
  g_autoptr (BtDocument) plain = bt_drawing_new (path_data);
  BtAnalysis analysis = {
    .settings = bt_settings_default (job),
    .n_shapes = 1,
    .shapes = &plain->shapes[0]->id,
    .show = BT_SHOW_RESULT,
  };

  return bt_edit_add_analysis (plain, &analysis);
}

BtWindow *
bt_gui_open_analysed (const char *path_data, BtJob job)
{
  g_autoptr (BtDocument) document = bt_drawing_new_analysed (path_data, job);

  return bt_gui_open (document);
}

BtDocument *
bt_gui_document (BtWindow *window)
{
  return bt_editor_get_document (bt_window_get_editor (window));
}

const BtOutcome *
bt_gui_outcome (BtWindow *window, int index)
{
  bt_gui_settle (window);
  g_assert_cmpint (index, <, bt_gui_document (window)->n_analyses);
  return bt_editor_get_outcome (bt_window_get_editor (window),
                                bt_gui_document (window)->analyses[index]->id);
}
