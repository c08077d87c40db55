/* Brings back the work that a crash interrupted. */
#pragma once

#include "app/window.h"

/* If there are orphaned drafts, asks over the window what to do with them. */
void bt_recovery_offer (BtWindow *window);
