/* The application: its command line, its windows, and the actions that belong to none of them. */
#pragma once

#include <adwaita.h>

#define BT_TYPE_APPLICATION (bt_application_get_type ())
G_DECLARE_FINAL_TYPE (BtApplication, bt_application, BT, APPLICATION, AdwApplication)

BtApplication *bt_application_new (void);
