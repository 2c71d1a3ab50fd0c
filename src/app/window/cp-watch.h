/* What happens when another program changes the document's file. */
#pragma once

#include "app/document/cp-document.h"

#include <adwaita.h>

#define CP_TYPE_WATCH (cp_watch_get_type())
G_DECLARE_FINAL_TYPE(CpWatch, cp_watch, CP, WATCH, GObject)

/* The window must outlive it. */
CpWatch *cp_watch_new(GtkWindow *window, CpDocument *document);
/* Before a save: reads the file, and reloads it if the text has no changes to lose. */
void cp_watch_check_now(CpWatch *self);
void cp_watch_reload(CpWatch *self);
/* A dialog about a conflict, yet to be filled and presented. There is one at a time. */
AdwMessageDialog *cp_watch_new_question(CpWatch *self);
bool cp_watch_is_asking(CpWatch *self);
