/* A file as it was at one moment.
 *
 * Versions of a file are told apart by their contents. GIO's entity tag is only the time of the
 * last write, which a copy or a synchronized folder changes for the same text, and which two quick
 * writes can share. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct {
    char *text;    /* NULL unless it holds text */
    char *version; /* NULL if it could not be read */
    bool is_gone;
} FileState;

/* On any thread. */
FileState file_state_read(GFile *file);
/* Of a file that is known to hold this text. */
FileState file_state_of_text(const char *text);
void file_state_clear(FileState *state);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FileState, file_state_clear)
