package dev.galley.articles.file.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameTest {

    @ParameterizedTest
    @CsvSource({
        "Photo.WEBP, image/jpeg, Photo.jpg",
        "logo.bmp, image/png, logo.png",
        "photo.webp, image/webp, photo.webp",
        "photo.jpeg, image/jpeg, photo.jpeg",
        "a.webp.txt, image/png, a.webp.txt"
    })
    void onlyAFileThatMarkingConvertedIsSavedUnderAnotherExtension(String name, String mediaType, String saved) {
        assertThat(new FileName(name).forMediaType(mediaType).value()).isEqualTo(saved);
    }
}
