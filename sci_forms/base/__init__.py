"""What every stage shares: findings, messages, text, limits and files."""
