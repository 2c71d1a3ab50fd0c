/* Messages that wait to be read. */
#pragma once

#include <adwaita.h>

/* Not before the parent itself is on screen. */
void dialog_present(GtkWindow *parent, AdwMessageDialog *dialog);
void dialog_tell(GtkWindow *parent, const char *heading, const char *body);
/* The format has a %s for the file's name, and one for the cause. */
void dialog_tell_failure(GtkWindow *parent, const char *heading, GFile *file, const char *format,
                         const GError *error);
