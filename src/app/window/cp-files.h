/* A window's New, Open, Save and Close, none of which may lose unsaved text. */
#pragma once

#include "app/document/cp-document.h"

#include <adwaita.h>

#define CP_TYPE_FILES (cp_files_get_type())
G_DECLARE_FINAL_TYPE(CpFiles, cp_files, CP, FILES, GObject)

/* The window and its editor must outlive it. */
CpFiles *cp_files_new(GtkWindow *window, CpDocument *document, GtkWidget *editor);
/* Tells the user if it fails, and leaves the document as it was. A large file is read in the
 * background, so its failure comes too late to be returned. */
bool cp_files_open(CpFiles *self, GFile *file);
/* Returns whether closing must wait for an answer. */
bool cp_files_confirm_close(CpFiles *self);

/* The file is NULL if none was chosen. */
typedef void (*FileChosen)(void *owner, GFile *file);
bool cp_files_is_choosing(CpFiles *self);
void cp_files_choose_export(CpFiles *self, const char *suggestion, FileChosen on_chosen,
                            void *owner);
