/* The libFuzzer target for the reader that READER names. build-aux/fuzz runs them all. */
#include "fuzz/readers.h"
#include "readers.h"

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    check_reader(READER, data, size);
    return 0;
}
