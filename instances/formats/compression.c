#include "instances/formats/compression.h"

#define ZLIB_CONST
#include <lzma.h>
#include <string.h>
#include <zlib.h>

enum { BLOCK = 1 << 16, MOST_XZ_MEMORY = 1 << 28, GZIP_WINDOW = MAX_WBITS + 16 };

static bool is_gzip(const void *bytes, size_t size)
{
    return size >= 2 && memcmp(bytes, "\x1F\x8B", 2) == 0;
}

bool hd_is_compressed(const char *bytes, size_t size)
{
    return is_gzip(bytes, size) || (size >= 5 && memcmp(bytes, "\xFD\x37zXZ", 5) == 0);
}

static bool read_gzip(hd_text *plain, const char *bytes, size_t size, size_t most)
{
    z_stream stream = {.next_in = (const Bytef *)bytes, .avail_in = (uInt)size};
    char block[BLOCK];
    int status = inflateInit2(&stream, GZIP_WINDOW);
    while (status == Z_OK && plain->size <= most) {
        stream.next_out = (Bytef *)block;
        stream.avail_out = BLOCK;
        status = inflate(&stream, Z_NO_FLUSH);
        hd_text_append(plain, block, BLOCK - stream.avail_out);
        if (status == Z_STREAM_END && stream.avail_in && *stream.next_in) /* zeros are padding */
            status = inflateReset(&stream);
    }
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

static bool read_xz(hd_text *plain, const char *bytes, size_t size, size_t most)
{
    lzma_stream stream = {.next_in = (const uint8_t *)bytes, .avail_in = size};
    char block[BLOCK];
    lzma_ret status = lzma_stream_decoder(&stream, MOST_XZ_MEMORY, LZMA_CONCATENATED);
    while (status == LZMA_OK && plain->size <= most) {
        stream.next_out = (uint8_t *)block;
        stream.avail_out = BLOCK;
        status = lzma_code(&stream, LZMA_FINISH);
        hd_text_append(plain, block, BLOCK - stream.avail_out);
    }
    lzma_end(&stream);
    return status == LZMA_STREAM_END;
}

bool hd_decompress(hd_text *plain, const char *bytes, size_t size, size_t most, hd_error *error)
{
    const bool gzip = is_gzip(bytes, size);
    const bool whole = (gzip ? read_gzip : read_xz)(plain, bytes, size, most);
    if (plain->size > most)
        return hd_fail(error,
                       "unpacked, this is over the file size limit of %zu MB; `batch` takes any "
                       "length from a pipe, as from `%s FILE`",
                       most >> 20, gzip ? "zcat" : "xzcat");
    return whole || hd_fail(error, "this %s file is damaged or cut short", gzip ? "gzip" : "xz");
}
