"""Bytes on the disk, whatever their format: safe writing, access rights and text encodings."""
