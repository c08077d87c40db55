/* The column beside the canvas: the sidebar, and in front of it the lesson if there is one. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_LESSON_SIDE (bt_lesson_side_get_type ())
G_DECLARE_FINAL_TYPE (BtLessonSide, bt_lesson_side, BT, LESSON_SIDE, GtkBox)

GtkWidget *bt_lesson_side_new (BtEditor *editor);

void bt_lesson_side_show_lesson (BtLessonSide *self);
