/* The files that were opened or saved lately, in the desktop's own list. */
#pragma once

#include <gtk/gtk.h>

void recent_add(GFile *file);
/* Makes the menu list those that are still there, newest first. Each activates the action with its
 * URI. */
void recent_fill_menu(GMenu *menu, const char *action);
