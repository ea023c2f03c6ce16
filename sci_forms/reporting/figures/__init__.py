"""What the final report says, worked out with no words and no drawing."""
