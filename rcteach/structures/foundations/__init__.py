"""What stands on the soil: footings, foundation beams and retaining walls."""
