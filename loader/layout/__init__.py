"""Page to Grid: blocks, lines, regions, detection and segmentation."""
