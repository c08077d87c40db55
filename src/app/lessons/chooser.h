/* The dialog with a card for each lesson of the library. */
#pragma once

#include <adwaita.h>

#define BT_TYPE_LESSON_CHOOSER (bt_lesson_chooser_get_type ())
G_DECLARE_FINAL_TYPE (BtLessonChooser, bt_lesson_chooser, BT, LESSON_CHOOSER, AdwWindow)

/* Choosing a lesson closes it and activates the parent's win.open-lesson. */
void bt_lesson_chooser_present (GtkWindow *parent);
