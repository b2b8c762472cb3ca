/* gzip and xz, through zlib and liblzma. */
#ifndef HD_INSTANCES_FORMATS_COMPRESSION_H
#define HD_INSTANCES_FORMATS_COMPRESSION_H

#include "base/error.h"
#include "base/text.h"

bool hd_is_compressed(const char *bytes, size_t size);
/* Appends what such bytes hold, in all their streams, and fails past `most` bytes. The caller
 * names the place of a fault. */
bool hd_decompress(hd_text *plain, const char *bytes, size_t size, size_t most, hd_error *error);

#endif
