/* Keeps GTK from using an icon that another thread is freeing. */
#pragma once

/* Call once on the main thread, before any window opens. */
void bt_icon_guard_install (void);
