/* The current step of the editor's lesson: its text with live values, its sliders, and buttons for
 * win.previous-step, win.next-step, win.open-lesson and win.present. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_LESSON_PAGE (bt_lesson_page_get_type ())
G_DECLARE_FINAL_TYPE (BtLessonPage, bt_lesson_page, BT, LESSON_PAGE, GtkBox)

GtkWidget *bt_lesson_page_new (BtEditor *editor);
