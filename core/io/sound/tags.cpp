#include "core/io/sound/tags.h"

#include "core/base/text.h"

#include <taglib/attachedpictureframe.h>
#include <taglib/fileref.h>
#include <taglib/flacfile.h>
#include <taglib/id3v2tag.h>
#include <taglib/mp4tag.h>
#include <taglib/mpegfile.h>
#include <taglib/tfilestream.h>
#include <taglib/tpropertymap.h>
#include <taglib/wavfile.h>
#include <taglib/xiphcomment.h>

#include <algorithm>
#include <array>
#include <memory>

namespace polewright {
namespace {

using TagLib::FLAC::Picture;
using PictureFrame = TagLib::ID3v2::AttachedPictureFrame;

TagLib::String tagText(const std::string& text)
{
    return {text, TagLib::String::UTF8};
}

std::string bytesOf(const TagLib::ByteVector& bytes)
{
    return {bytes.begin(), bytes.end()};
}

/// It makes an empty one where there is none.
TagLib::ID3v2::Tag* id3TagOf(TagLib::File* file)
{
    if (auto* mp3 = dynamic_cast<TagLib::MPEG::File*>(file))
        return mp3->ID3v2Tag(true);
    if (auto* wav = dynamic_cast<TagLib::RIFF::WAV::File*>(file))
        return wav->ID3v2Tag();
    return file != nullptr ? dynamic_cast<TagLib::ID3v2::Tag*>(file->tag()) : nullptr;
}

std::vector<Tags::Picture> picturesIn(TagLib::File* file)
{
    std::vector<Tags::Picture> pictures;
    const auto add = [&](const auto& picture, const TagLib::ByteVector& bytes) {
        pictures.push_back({static_cast<int>(picture.type()), picture.mimeType().to8Bit(true),
                            picture.description().to8Bit(true), bytesOf(bytes)});
    };
    if (auto* flac = dynamic_cast<TagLib::FLAC::File*>(file)) {
        for (const Picture* picture : flac->pictureList())
            add(*picture, picture->data());
    } else if (auto* ogg = dynamic_cast<TagLib::Ogg::XiphComment*>(file->tag())) {
        for (const Picture* picture : ogg->pictureList())
            add(*picture, picture->data());
    } else if (const auto* mp4 = dynamic_cast<TagLib::MP4::Tag*>(file->tag())) {
        for (const TagLib::MP4::CoverArt& art : mp4->item("covr").toCoverArtList())
            pictures.push_back(
                {.mimeType = art.format() == TagLib::MP4::CoverArt::PNG ? "image/png" : "image/jpeg",
                 .bytes = bytesOf(art.data())});
    } else if (const TagLib::ID3v2::Tag* id3 = id3TagOf(file)) {
        for (const TagLib::ID3v2::Frame* frame : id3->frameList("APIC")) {
            if (const auto* picture = dynamic_cast<const PictureFrame*>(frame))
                add(*picture, picture->picture());
        }
    }
    return pictures;
}

void addPicture(TagLib::File* file, const Tags::Picture& own)
{
    const TagLib::ByteVector bytes(own.bytes.data(), static_cast<unsigned>(own.bytes.size()));
    const auto describe = [&](auto& picture) {
        picture.setType(static_cast<decltype(picture.type())>(std::clamp(own.role, 0, 20)));
        picture.setMimeType(tagText(own.mimeType));
        picture.setDescription(tagText(own.description));
    };
    auto block = std::make_unique<Picture>();
    describe(*block);
    block->setData(bytes);
    if (auto* flac = dynamic_cast<TagLib::FLAC::File*>(file)) {
        flac->addPicture(block.release());
    } else if (auto* ogg = dynamic_cast<TagLib::Ogg::XiphComment*>(file->tag())) {
        ogg->addPicture(block.release());
    } else if (TagLib::ID3v2::Tag* id3 = id3TagOf(file)) {
        auto frame = std::make_unique<PictureFrame>();
        frame->setTextEncoding(TagLib::String::UTF8);
        describe(*frame);
        frame->setPicture(bytes);
        id3->addFrame(frame.release());
    }
}

bool stillHolds(const std::string& name)
{
    const std::string lower = toLowerAscii(name);
    return name != "LENGTH" && !name.starts_with("ENCODING") && name != "ENCODER" &&
           std::ranges::none_of(
               std::array{"replaygain", "mp3gain", "r128_", "itunnorm", "itunsmpb", "channel_mask"},
               [&](const char* part) { return contains(lower, part); });
}

} // namespace

Tags readLastingTags(const std::filesystem::path& path)
{
    TagLib::FileStream stream(path.c_str(), true);
    const TagLib::FileRef file(&stream, false);
    Tags tags;
    if (file.isNull())
        return tags;
    for (const auto& [key, values] : file.file()->properties()) {
        for (const TagLib::String& value : stillHolds(key.to8Bit(true)) ? values : TagLib::StringList())
            tags.texts[key.to8Bit(true)].push_back(value.to8Bit(true));
    }
    tags.pictures = picturesIn(file.file());
    return tags;
}

bool writeTags(const std::filesystem::path& path, const Tags& tags)
{
    TagLib::FileStream stream(path.c_str());
    const TagLib::FileRef file(&stream, false);
    if (file.isNull())
        return false;
    TagLib::PropertyMap properties = file.file()->properties();
    for (const auto& [name, values] : tags.texts) {
        properties.erase(tagText(name));
        for (const std::string& value : values)
            properties[tagText(name)].append(tagText(value));
    }
    file.file()->setProperties(properties);
    for (const Tags::Picture& picture : tags.pictures)
        addPicture(file.file(), picture);
    return file.file()->save();
}

} // namespace polewright
