/* The problem's text, which is the only state, and the study that follows from it.
 *
 * Signals:  "notify::state"   the study, the mistake or the state has changed;
 *           "replaced"  a different document has taken this one's place;
 *           "filed"     it has been opened or saved, perhaps under another name. */
#pragma once

#include "app/document/file-state.h"
#include "base/runner.h"
#include "language/diagnostic.h"
#include "solve/study.h"

#include <gtksourceview/gtksource.h>

typedef enum {
    DOCUMENT_CURRENT, /* the study is that of the text */
    DOCUMENT_SOLVING,
    DOCUMENT_SETTLING, /* solved, but held back for a moment in case a name is only half typed */
    DOCUMENT_MISTAKEN, /* the study, if any, is that of the last good text */
    DOCUMENT_CANCELLED,
} DocumentState;

#define CP_TYPE_DOCUMENT (cp_document_get_type())
G_DECLARE_FINAL_TYPE(CpDocument, cp_document, CP, DOCUMENT, GtkSourceBuffer)

CpDocument *cp_document_new(void);

/* Starts afresh, with no undo history. The file may be NULL. */
void cp_document_replace(CpDocument *self, const char *text, GFile *file, const char *name);

/* A file that has been read and converted, on any thread; or the reason why it could not be. */
typedef struct Loaded Loaded;
Loaded *loaded_new(GFile *file);
void loaded_free(Loaded *loaded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Loaded, loaded_free)

/* A file in another format, or a zipped one, becomes a new document that is yet to be saved, so
 * that saving cannot overwrite it. Then *message says so, if it was converted. */
bool cp_document_load(CpDocument *self, const Loaded *loaded, char **message, GError **error);
bool cp_document_save(CpDocument *self, GFile *file, GError **error);
GFile *cp_document_get_file(CpDocument *self);
/* Of the last file that was opened or saved, or NULL. */
GFile *cp_document_get_folder(CpDocument *self);
const char *cp_document_get_name(CpDocument *self);

typedef enum {
    DISK_NO_NEWS,
    DISK_CHANGED,
    DISK_CONFLICTS, /* with unsaved changes */
    DISK_NOT_TEXT,
    DISK_LOST_FILE,
} DiskNews;

/* Takes the file's present state, and says what has happened since it was last seen. With any news,
 * the text counts as unsaved. */
DiskNews cp_document_see_file(CpDocument *self, FileState *state);
/* The version of the file that the text comes from, or that the user has chosen to give up for it.
 * NULL if there is no file. */
const char *cp_document_get_base(CpDocument *self);
/* Whether the file, as it was last seen, is some other version, which saving would lose. */
bool cp_document_has_conflict(CpDocument *self);
/* Settles a conflict for the text. */
void cp_document_keep_text(CpDocument *self);
/* Settles it for the file, whose text is taken as an edit that can be undone. */
void cp_document_revert(CpDocument *self);
bool cp_document_can_revert(CpDocument *self);
/* Puts unsaved text, which came from that version, on top of the file's, as an edit. */
void cp_document_restore(CpDocument *self, const char *text, const char *base);

char *cp_document_copy_text(CpDocument *self);
DocumentState cp_document_get_state(CpDocument *self);
/* The last good study, or NULL, and the text and notices that go with it. */
const Study *cp_document_get_study(CpDocument *self);
const char *cp_document_get_studied_text(CpDocument *self);
const GPtrArray *cp_document_get_notices(CpDocument *self);
const Diagnostic *cp_document_get_mistake(CpDocument *self);

/* The variables to draw, where there is a choice. */
void cp_document_set_axes(CpDocument *self, Axes axes);
Axes cp_document_get_axes(CpDocument *self);

/* For all of its window's background work. The document's own slot is for its study. */
Runner *cp_document_get_runner(CpDocument *self);
void cp_document_cancel(CpDocument *self);
void cp_document_restudy(CpDocument *self);

/* Changes the text to this, touching only what differs, as one undo step. */
void cp_document_edit(CpDocument *self, const char *text);
/* Whether the study is that of the text, so that edits can be made from it. Says so if not. */
bool cp_document_can_edit(CpDocument *self);
/* Takes the result of an lpp_edit function, and says so if it is NULL. */
void cp_document_apply_edit(CpDocument *self, char *text);
void cp_document_tell(CpDocument *self, const char *message);

/* All the edits between these two make one undo step, or none if they are not kept. */
void cp_document_begin_gesture(CpDocument *self);
void cp_document_end_gesture(CpDocument *self, bool keep);
bool cp_document_is_in_gesture(CpDocument *self);
