"""What a club decides about its flags."""
