/* The sliders that the current step of a lesson asks for. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_LESSON_CONTROLS (bt_lesson_controls_get_type ())
G_DECLARE_FINAL_TYPE (BtLessonControls, bt_lesson_controls, BT, LESSON_CONTROLS, GtkBox)

GtkWidget *bt_lesson_controls_new (BtEditor *editor);
